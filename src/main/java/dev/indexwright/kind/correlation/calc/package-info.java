/** Implied correlation, as a fraction. NaN means that there is none. */
package dev.indexwright.kind.correlation.calc;

/** Historical and implied correlation, as fractions. NaN means that there is none. */
package dev.indexwright.calc.correlation;

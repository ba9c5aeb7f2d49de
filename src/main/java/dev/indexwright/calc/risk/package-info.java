/** Returns and risk of a series of levels. */
package dev.indexwright.calc.risk;

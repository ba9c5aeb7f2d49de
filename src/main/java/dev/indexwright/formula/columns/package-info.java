/** Works formulas out, a whole column of values at a time. */
package dev.indexwright.formula.columns;

/** Gives formulas their values for a universe of securities: from rows, prices, earlier days and the index's own memory. */
package dev.indexwright.construction.measure;

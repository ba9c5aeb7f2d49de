/** Indices of stocks, which are calculated with a divisor. */
package dev.indexwright.kind.equity;

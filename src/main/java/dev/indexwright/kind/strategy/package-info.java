/** Baskets of series and of other indices, whose weights are formulas of any series' history. */
package dev.indexwright.kind.strategy;

/** Series that follow from another: excess return, leverage, decrements, currencies, hedges, volatility targets and fair values. */
package dev.indexwright.kind.variant;

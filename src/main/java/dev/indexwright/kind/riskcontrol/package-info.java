/** Baskets of series that are levered to a volatility target. */
package dev.indexwright.kind.riskcontrol;

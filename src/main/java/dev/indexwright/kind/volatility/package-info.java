/** Implied volatility indices: choose the expiries and options, replicate each variance, and blend to the horizon. */
package dev.indexwright.kind.volatility;

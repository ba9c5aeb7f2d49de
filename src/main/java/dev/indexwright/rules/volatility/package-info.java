/** The facts of {@code volatility.drl}. */
package dev.indexwright.rules.volatility;

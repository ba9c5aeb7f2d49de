/** The Gherkin steps about options. */
package dev.indexwright.kind.volatility.steps;

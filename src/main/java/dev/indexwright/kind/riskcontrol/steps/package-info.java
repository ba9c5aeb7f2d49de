/** The Gherkin steps about volatility targets. */
package dev.indexwright.kind.riskcontrol.steps;

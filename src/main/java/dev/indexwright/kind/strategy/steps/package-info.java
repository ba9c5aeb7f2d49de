/** Gherkin steps for strategies. */
package dev.indexwright.kind.strategy.steps;

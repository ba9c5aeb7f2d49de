/** The Gherkin steps about correlations. */
package dev.indexwright.kind.correlation.steps;

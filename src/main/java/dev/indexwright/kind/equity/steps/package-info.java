/** The Gherkin steps of equity indices. */
package dev.indexwright.kind.equity.steps;

/** Gherkin steps for futures indices. */
package dev.indexwright.kind.futures.steps;

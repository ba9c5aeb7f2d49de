/** The Gherkin steps about bonds. */
package dev.indexwright.kind.bond.steps;

/** The Gherkin steps. A scenario's data is written to a data folder, and run through the public API like anyone's. */
package dev.indexwright.acceptance;

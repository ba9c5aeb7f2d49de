/** Finds and runs features, without a build, and finds the changes to a methodology that they would not notice. */
package dev.indexwright.acceptance.suite;

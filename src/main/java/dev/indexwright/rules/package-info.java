/** Runs Drools: compiles rule files, and holds the facts of the shipped schedule and capping rules. */
package dev.indexwright.rules;

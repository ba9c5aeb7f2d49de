/** Runs Drools: compiles rule files, and knows which of them may be trusted. */
package dev.indexwright.rules;

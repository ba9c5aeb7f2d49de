/** Decides which bonds are eligible for which index: conditions become Drools constraints, and members follow from verdicts. */
package dev.indexwright.rules.eligibility;

/** A bond run's report and statistics. */
package dev.indexwright.kind.bond.report;

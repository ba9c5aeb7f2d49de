/** The parts of a report that every kind that holds securities shows. */
package dev.indexwright.holding.report;

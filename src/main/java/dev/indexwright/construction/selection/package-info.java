/** Screens, ranks and traces any kind of security: conditions become Drools rules, and members follow from their verdicts. */
package dev.indexwright.construction.selection;

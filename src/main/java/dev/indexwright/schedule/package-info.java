/** The facts of {@code schedule.drl}, which decides the rebalancing dates. */
package dev.indexwright.schedule;

package dev.indexwright.rules.schedule;

/** The conclusion that a month has a rebalancing. */
public record RebalancingDue(ScheduleMonth month) {}

package dev.indexwright.schedule;

/** The conclusion that a month has a rebalancing. */
public record RebalancingDue(ScheduleMonth month) {}

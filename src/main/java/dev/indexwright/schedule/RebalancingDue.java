package dev.indexwright.schedule;

/** The conclusion that a period has a rebalancing. */
public record RebalancingDue(SchedulePeriod period) {}

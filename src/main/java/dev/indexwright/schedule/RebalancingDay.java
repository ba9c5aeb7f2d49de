package dev.indexwright.schedule;

import java.time.LocalDate;

/** The conclusion that a period's rebalancing is on this day. */
public record RebalancingDay(SchedulePeriod period, LocalDate day) {}

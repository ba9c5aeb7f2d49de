package dev.indexwright.schedule;

import java.time.LocalDate;

/** The conclusion that a month's rebalancing is on this day. */
public record RebalancingDay(ScheduleMonth month, LocalDate day) {}

package dev.indexwright.schedule;

import java.time.LocalDate;

/** The day on which an index is to start, with no rebalancing of the schedule behind it. */
public record Inception(ScheduleMonth month, LocalDate day) {}

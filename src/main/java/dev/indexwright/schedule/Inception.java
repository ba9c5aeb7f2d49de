package dev.indexwright.schedule;

import java.time.LocalDate;

/** The first day of an index that cannot take its members from a scheduled rebalancing. */
public record Inception(SchedulePeriod period, LocalDate day) {}

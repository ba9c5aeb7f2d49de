package dev.indexwright.schedule;

import java.time.LocalDate;
import java.time.YearMonth;

/** The committee's new date for a month's rebalancing. */
public record RebalancingMoved(YearMonth month, LocalDate to) {}

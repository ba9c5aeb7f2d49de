package dev.indexwright.universe;

import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;

/** The day at whose prices a security is valued for a rebalancing: the reference date, the pricing date, or a day of a window. */
public record ValuationDay(RebalancingDates dates, LocalDate day, PriceHistory prices) {}

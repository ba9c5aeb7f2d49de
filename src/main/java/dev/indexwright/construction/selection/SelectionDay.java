package dev.indexwright.construction.selection;

import dev.indexwright.committee.Ruling;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.PriceHistory;
import java.time.LocalDate;
import java.util.List;

/**
 * One rebalancing, with what was so before it.
 *
 * @param accrualDate the day up to which repayments count at its close
 * @param prices as of the reference date
 * @param standing the committee's waivers and bars
 */
public record SelectionDay(
        RebalancingDates dates, LocalDate accrualDate, PriceHistory prices, Membership before, List<Ruling> standing) {}

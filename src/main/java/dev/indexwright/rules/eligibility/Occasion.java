package dev.indexwright.rules.eligibility;

import dev.indexwright.data.LastPrices;
import dev.indexwright.rules.committee.Ruling;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.List;

/**
 * One rebalancing, with what was so before it.
 *
 * @param accrualDate the day up to which repayments count at its close
 * @param prices as of the reference date
 * @param standing the committee's waivers and bars
 */
public record Occasion(
        RebalancingDates dates, LocalDate accrualDate, LastPrices prices, Membership before, List<Ruling> standing) {}

package dev.indexwright.rules.eligibility;

import dev.indexwright.data.LastPrices;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;

/**
 * One rebalancing, with what was so before it.
 *
 * @param accrualDate the day up to which repayments count at its close
 * @param prices standing on the reference date
 */
public record Occasion(RebalancingDates dates, LocalDate accrualDate, LastPrices prices, Membership before) {}

package dev.indexwright.time;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * The dates of one rebalancing.
 *
 * @param month the month whose rebalancing it is
 * @param reference the last day whose data counts
 * @param announcement the day on which the changes are made public
 * @param rebalance the day after whose close they take effect
 * @param pricing the day at whose prices the weights hold
 */
public record RebalancingDates(
        YearMonth month, LocalDate reference, LocalDate announcement, LocalDate rebalance, LocalDate pricing) {
    /** Priced on the reference date. */
    public RebalancingDates(YearMonth month, LocalDate reference, LocalDate announcement, LocalDate rebalance) {
        this(month, reference, announcement, rebalance, reference);
    }

    /** The day by which to ask for its pro-forma: its own, or the nearest of its month if it has been moved out of that. */
    public LocalDate dayInMonth() {
        return rebalance.isBefore(month.atDay(1))
                ? month.atDay(1)
                : rebalance.isAfter(month.atEndOfMonth()) ? month.atEndOfMonth() : rebalance;
    }
}

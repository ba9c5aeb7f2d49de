package dev.indexwright.time;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * The three dates of one rebalancing.
 *
 * @param month the month whose rebalancing it is
 * @param reference the last day whose data counts
 * @param announcement the day on which the changes are made public
 * @param rebalance the day after whose close they take effect
 */
public record RebalancingDates(YearMonth month, LocalDate reference, LocalDate announcement, LocalDate rebalance) {}

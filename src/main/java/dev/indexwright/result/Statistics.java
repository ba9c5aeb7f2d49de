package dev.indexwright.result;

import java.time.LocalDate;

/**
 * An index's characteristics at the close of a rebalancing date. Coupon and price are averaged by par, and the rest by
 * market value, over the bonds that have the measure.
 *
 * @param currency that of the market value: the bonds' own if they share one, else the US dollar
 * @param turnover one-way, as a fraction; NaN at an index's first rebalancing
 * @param yield to maturity, in percent
 * @param maturity in years
 * @param rating the average of the methodology's {@code statistics_rating}, by default the lowest; or empty
 * @param averageLife in years, to the repayments that were known
 */
public record Statistics(
        LocalDate rebalanceDate,
        String index,
        int count,
        int additions,
        int deletions,
        String currency,
        double marketValue,
        double turnover,
        double yield,
        double yieldToWorst,
        double modifiedDuration,
        double convexity,
        double coupon,
        double price,
        double maturity,
        String rating,
        double averageLife) {}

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
 * @param cashWeight the share of the market value that is kept cash, which is in none of the averages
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
        double averageLife,
        double cashWeight) {
    /** Of an index that keeps no cash. */
    public Statistics(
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
            double averageLife) {
        this(
                rebalanceDate,
                index,
                count,
                additions,
                deletions,
                currency,
                marketValue,
                turnover,
                yield,
                yieldToWorst,
                modifiedDuration,
                convexity,
                coupon,
                price,
                maturity,
                rating,
                averageLife,
                0);
    }
}

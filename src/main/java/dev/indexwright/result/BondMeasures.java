package dev.indexwright.result;

/**
 * One bond's price and yield measures for one settlement date. Prices are per 100, and yields in percent.
 *
 * @param accrued negative in an ex-coupon period
 * @param yield to maturity; for a perpetual, to its next call
 * @param averageLife in years, to the repayments that were known
 */
public record BondMeasures(
        String id,
        double price,
        double accrued,
        double dirtyPrice,
        double yield,
        double yieldToWorst,
        double modifiedDuration,
        double convexity,
        double averageLife) {}

package dev.indexwright.result;

/**
 * One bond's price and yield measures for one settlement date. Prices are per 100, and yields in percent.
 *
 * @param accrued negative in an ex-coupon period
 * @param yield to maturity; for a perpetual, to its next call
 * @param averageLife in years, to the repayments that were known
 * @param coupon the annual rate of the current period
 * @param indexRatio 1, unless the bond is linked to inflation. It is in the prices and the accrued interest, and not in the yields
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
        double averageLife,
        double coupon,
        double indexRatio) {
    /** Of a bond that is not linked to inflation, with no word of its coupon. */
    public BondMeasures(
            String id,
            double price,
            double accrued,
            double dirtyPrice,
            double yield,
            double yieldToWorst,
            double modifiedDuration,
            double convexity,
            double averageLife) {
        this(
                id,
                price,
                accrued,
                dirtyPrice,
                yield,
                yieldToWorst,
                modifiedDuration,
                convexity,
                averageLife,
                Double.NaN,
                1);
    }
}

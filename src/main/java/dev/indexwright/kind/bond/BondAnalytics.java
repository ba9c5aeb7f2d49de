package dev.indexwright.kind.bond;

/**
 * One bond's yield measures on one day. Each is NaN where no yield gives the price, and for a bond that trades flat.
 *
 * @param years to maturity; for a perpetual, to its next call
 * @param averageLife the years to each known repayment, averaged by its size
 */
record BondAnalytics(
        double yield,
        double yieldToWorst,
        double modifiedDuration,
        double convexity,
        double years,
        double averageLife) {
    static BondAnalytics none(double years, double averageLife) {
        return new BondAnalytics(Double.NaN, Double.NaN, Double.NaN, Double.NaN, years, averageLife);
    }
}

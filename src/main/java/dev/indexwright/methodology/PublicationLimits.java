package dev.indexwright.methodology;

/**
 * What holds a day's publication until someone accepts it.
 *
 * @param dailyMove of a level, up or down, as a fraction
 * @param staleShare of an index's securities or components, by number, whose price is carried forward
 * @param repeatMembers the fewest members for which a day that repeats another is held
 * @param repeatComponents likewise, of a basket of series
 * @param pricedShare the fewest members that must be priced, as a share of those priced on each of the days before
 * @param pricedDays how many of those days there are
 * @param priceFactor a price, component or exchange rate that moves by this factor is held
 * @param strictFactor likewise, in a strict publication
 * @param rateMove of an interest rate, in percentage points
 */
public record PublicationLimits(
        double dailyMove,
        double staleShare,
        int repeatMembers,
        int repeatComponents,
        double pricedShare,
        int pricedDays,
        double priceFactor,
        double strictFactor,
        double rateMove) {
    /** No check reads more business days before a new one than this. */
    public static final int MOST_DAYS_BEFORE = 15;

    public static final PublicationLimits USUAL =
            new PublicationLimits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 20, 3, 0.5, 5, 5, 2, 20);
}

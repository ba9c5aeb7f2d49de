package dev.indexwright.methodology;

/**
 * What holds a day's publication until someone accepts it. Each is a fraction.
 *
 * @param dailyMove of a level, up or down
 * @param staleShare of an index's bonds or components, by number, whose price is carried forward
 */
public record PublicationLimits(double dailyMove, double staleShare) {

    public static final PublicationLimits NONE =
            new PublicationLimits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
}

package dev.indexwright.kind.futures;

import dev.indexwright.text.Keyword;
import java.util.Set;

/**
 * How one futures index is calculated, between two changes. Each component is named as its key.
 *
 * @param unpricedMonths what may stand in for a price that cannot be carried forward
 */
public record FuturesTerms(
        Roll roll, Weighting weighting, Disruption disruption, Set<Estimate> unpricedMonths, Interest interest) {
    /** What a roll's shares are shares of. */
    public enum Weighting implements Keyword {
        /** The number of contracts. */
        QUANTITIES,
        /** The index's value, so that they weight the contracts' returns. */
        RETURNS
    }

    /** What a roll does on a day when a contract that it would trade has no price. */
    public enum Disruption implements Keyword {
        CONTINUE,
        WAIT
    }

    /** How a month's price is worked out from those of other months. */
    public enum Estimate implements Keyword {
        INTERPOLATE,
        EXTRAPOLATE
    }

    /** How the bill's return joins the contracts', where b is a day's bill return and D the calendar days. */
    public enum Interest implements Keyword {
        /** The growth is the contracts' return plus (1 + b) to the power of D. */
        ADDED,
        /** The growth is 1 + return + b, times (1 + b) for each day on which the market was closed. */
        COMPOUNDED;

        double growth(double excessReturn, double billReturn, long days) {
            return this == ADDED
                    ? excessReturn + StrictMath.pow(1 + billReturn, (double) days)
                    : (1 + excessReturn + billReturn) * StrictMath.pow(1 + billReturn, days - 1.0);
        }
    }
}

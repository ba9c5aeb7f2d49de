package dev.indexwright.result;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A bond or a stock as the rules of one rebalancing saw it.
 *
 * @param name the bond's name, else its issuer's, else empty
 * @param coupon in percent; NaN if the data gives none, as for par
 * @param maturity null for a perpetual
 * @param rating the lowest, or empty
 * @param sector empty if the data gives none
 * @param marketValue of a stock, in its own currency; NaN for a bond
 */
public record KnownBond(
        String id,
        String name,
        String currency,
        double coupon,
        @Nullable LocalDate maturity,
        double par,
        String rating,
        String sector,
        double marketValue) {
    /** A bond with no sector. */
    public KnownBond(
            String id,
            String name,
            String currency,
            double coupon,
            @Nullable LocalDate maturity,
            double par,
            String rating) {
        this(id, name, currency, coupon, maturity, par, rating, "", Double.NaN);
    }
}

package dev.indexwright.result;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A bond as the rules of one rebalancing saw it.
 *
 * @param name the bond's name, else its issuer's, else empty
 * @param coupon in percent; NaN if the data gives none, as for par
 * @param maturity null for a perpetual
 * @param rating the lowest, or empty
 */
public record KnownBond(
        String id,
        String name,
        String currency,
        double coupon,
        @Nullable LocalDate maturity,
        double par,
        String rating) {}

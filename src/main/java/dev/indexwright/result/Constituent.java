package dev.indexwright.result;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A bond or a stock in an index, from the close of a rebalancing date. Weights are fractions.
 *
 * @param name the bond's name, else its issuer's, else empty
 * @param country empty if the data gives none
 * @param par the face held, in the bond's currency; NaN for a stock
 * @param awf the additional weight factor: the reference weight over the weight by market value
 * @param uncappedWeight at the prices of the pricing date, which is usually the reference date, before capping
 * @param referenceWeight at those prices, after capping
 * @param weight at rebalancing-date prices; NaN in a pro-forma made before they are known
 * @param price on the rebalancing date, and for a bond clean and per 100; NaN while the weight is
 * @param accrued per 100, on the rebalancing date; NaN for a stock
 * @param sector empty if the data gives none
 * @param indexShares how many of a stock the index holds; NaN for a bond
 * @param coupon in percent, as the bonds table states it
 * @param maturity null for a perpetual
 * @param rating the methodology's {@code statistics_rating}, by default the lowest; or empty
 */
public record Constituent(
        String id,
        String name,
        String country,
        String currency,
        double par,
        double awf,
        double uncappedWeight,
        double referenceWeight,
        double weight,
        double price,
        double accrued,
        String sector,
        double indexShares,
        double coupon,
        @Nullable LocalDate maturity,
        String rating) {

    /** One with no coupon, maturity or rating, as a stock is. */
    public Constituent(
            String id,
            String name,
            String country,
            String currency,
            double par,
            double awf,
            double uncappedWeight,
            double referenceWeight,
            double weight,
            double price,
            double accrued,
            String sector,
            double indexShares) {
        this(
                id,
                name,
                country,
                currency,
                par,
                awf,
                uncappedWeight,
                referenceWeight,
                weight,
                price,
                accrued,
                sector,
                indexShares,
                Double.NaN,
                null,
                "");
    }
    /** A bond with no sector. */
    public Constituent(
            String id,
            String name,
            String country,
            String currency,
            double par,
            double awf,
            double uncappedWeight,
            double referenceWeight,
            double weight,
            double price,
            double accrued) {
        this(
                id,
                name,
                country,
                currency,
                par,
                awf,
                uncappedWeight,
                referenceWeight,
                weight,
                price,
                accrued,
                "",
                Double.NaN);
    }
}

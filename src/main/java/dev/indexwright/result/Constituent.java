package dev.indexwright.result;

/**
 * A bond in an index, from the close of a rebalancing date. Weights are fractions.
 *
 * @param name the bond's name, else its issuer's, else empty
 * @param country empty if the data gives none
 * @param par the face held, in the bond's currency
 * @param awf the additional weight factor: the reference weight over the weight by market value
 * @param uncappedWeight at the prices of the pricing date, which is usually the reference date, before capping
 * @param referenceWeight at those prices, after capping
 * @param weight at rebalancing-date prices; NaN in a pro-forma made before they are known
 * @param price clean, per 100, on the rebalancing date; NaN likewise
 * @param accrued per 100, on the rebalancing date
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
        double accrued) {}

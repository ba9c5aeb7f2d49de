package dev.indexwright.kind.bond;

import dev.indexwright.result.Warning;
import dev.indexwright.securities.LastPrices;
import dev.indexwright.universe.PriceHistory;
import java.time.LocalDate;

/** The prices at which a rebalancing's weights hold. A bond that has had none by a pricing date before the reference date takes that date's. */
record PricingDay(LocalDate day, LastPrices prices, LocalDate referenceDay, LastPrices atReference)
        implements PriceHistory {
    @Override
    public double price(int bond) {
        return Double.isNaN(prices.price(bond)) ? atReference.price(bond) : prices.price(bond);
    }

    @Override
    public boolean isPricedSince(int bond, long epochDay) {
        return prices.isPricedSince(bond, epochDay);
    }

    /** The same for a bond that is held, with any fallback flagged. */
    double flaggedPrice(RunContext run, int bond) {
        if (!Double.isNaN(prices.price(bond))) {
            return run.market().price(prices, bond, day);
        }
        run.warnings()
                .add(
                        day,
                        "",
                        run.data().bonds().id(bond, referenceDay),
                        Warning.Type.MISSING_DATA,
                        "no price by the pricing date, so its weight is set at its price of " + referenceDay);
        return run.market().price(atReference, bond, referenceDay);
    }
}

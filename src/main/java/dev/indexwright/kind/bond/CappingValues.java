package dev.indexwright.kind.bond;

import dev.indexwright.construction.weighting.Weighting;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.function.IntToDoubleFunction;

/** A basket's weights at one day's prices, with and without its caps. */
final class CappingValues implements Weighting.Shares {

    private final RunContext run;
    private final RebalancingDates dates;
    private final Basket basket;
    private final double[] uncapped;
    private final double[] weights;

    private CappingValues(
            RunContext run, RebalancingDates dates, Basket basket, LocalDate day, IntToDoubleFunction valueAtSlot) {
        this.run = run;
        this.dates = dates;
        this.basket = basket;
        this.uncapped = basket.uncappedWeights(valueAtSlot, run.market(), day);
        this.weights = basket.isUncapped() ? uncapped : basket.weights(valueAtSlot, run.market(), day);
    }

    /** At the prices at which the caps hold. */
    static CappingValues of(RunContext run, RebalancingDates dates, Basket basket) {
        if (holdAtReference(run, dates)) {
            return atReference(run, dates, basket);
        }
        Market market = run.market();
        Positions positions = basket.positions();
        LocalDate day = dates.rebalance();
        return new CappingValues(
                run,
                dates,
                basket,
                day,
                slot -> positions.face(slot)
                        * (market.price(market.atClose(day), positions.bond(slot), day)
                                + positions.openingAccrued(slot))
                        / 100
                        * positions.openingRatio(slot));
    }

    /** At the prices of the pricing date. */
    static CappingValues atReference(RunContext run, RebalancingDates dates, Basket basket) {
        return new CappingValues(run, dates, basket, dates.pricing(), basket.positions()::referenceValue);
    }

    private static boolean holdAtReference(RunContext run, RebalancingDates dates) {
        return run.settings(dates).cappingPrices() == BondSettings.CappingPrices.REFERENCE_DATE;
    }

    /** From those {@link #atReference}, which are most often the same. */
    CappingValues whereCapsHold() {
        return holdAtReference(run, dates) ? this : of(run, dates, basket);
    }

    @Override
    public double[] uncapped() {
        return uncapped;
    }

    @Override
    public double[] weights() {
        return weights;
    }
}

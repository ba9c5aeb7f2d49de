package dev.indexwright.kind.bond;

import dev.indexwright.construction.weighting.Weighting;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.function.IntToDoubleFunction;

/** A basket's weights at the prices at which its caps hold. */
final class CappingValues implements Weighting.Shares {

    private final double[] uncapped;
    private final double[] weights;

    CappingValues(RunContext run, RebalancingDates dates, Basket basket) {
        Market market = run.market();
        Positions positions = basket.positions();
        boolean atReference = run.settings(dates).cappingPrices() == BondSettings.CappingPrices.REFERENCE_DATE;
        LocalDate day = atReference ? dates.pricing() : dates.rebalance();
        IntToDoubleFunction value = atReference
                ? positions::referenceValue
                : slot -> positions.face(slot)
                        * (market.price(market.atClose(day), positions.bond(slot), day)
                                + positions.openingAccrued(slot))
                        / 100
                        * positions.openingRatio(slot);
        this.uncapped = basket.uncappedWeights(value, market, day);
        this.weights = basket.weights(value, market, day);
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

package dev.indexwright.engine.bond;

import dev.indexwright.data.LastPrices;
import dev.indexwright.methodology.BondSettings;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.Arrays;

/** A basket's weights at the prices at which its caps hold. */
final class CappingValues {

    private final Market market;
    private final Basket basket;
    private final LocalDate day;
    private final double[] values;

    CappingValues(RunContext run, RebalancingDates dates, Basket basket) {
        this.market = run.market();
        this.basket = basket;
        this.values = new double[basket.size()];
        if (run.edition(dates).settings().cappingPrices() == BondSettings.CappingPrices.REFERENCE_DATE) {
            this.day = dates.reference();
            Arrays.setAll(values, member -> basket.position(member).referenceValue());
        } else {
            this.day = dates.rebalance();
            LastPrices prices = market.atClose(day);
            LocalDate accrualDate = run.accrualDate(day);
            Arrays.setAll(
                    values,
                    member -> basket.position(member)
                            .value(market.price(prices, basket.position(member).bond(), day), accrualDate));
        }
    }

    double[] uncapped() {
        return basket.shares(member -> values[member], market, day);
    }

    double[] weights() {
        return basket.weights(member -> values[member], market, day);
    }
}

package dev.indexwright.kind.bond;

import dev.indexwright.result.StoppedIndex;
import dev.indexwright.time.RebalancingDates;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * What the indices of one rebalancing hold after it.
 *
 * @param baskets one for each wanted index that is running and could be capped
 */
record Portfolio(
        RebalancingDates dates,
        BondSettings settings,
        Positions positions,
        List<Basket> baskets,
        List<StoppedIndex> stopped) {

    Optional<Basket> basket(int index) {
        return baskets.stream().filter(basket -> basket.index() == index).findFirst();
    }

    /** With only some of its indices. */
    Portfolio of(IntPredicate indices) {
        return new Portfolio(
                dates,
                settings,
                positions,
                baskets.stream().filter(basket -> indices.test(basket.index())).toList(),
                stopped);
    }
}

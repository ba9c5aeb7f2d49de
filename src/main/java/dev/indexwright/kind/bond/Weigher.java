package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.construction.weighting.Weighting;
import dev.indexwright.result.StoppedIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Turns the bonds that were chosen into positions and weighted baskets. */
final class Weigher {
    private final RunContext run;
    private final RateNeeds rates;
    private final PortfolioWarnings warnings;

    Weigher(RunContext run) {
        this.run = run;
        this.rates = new RateNeeds(run);
        this.warnings = new PortfolioWarnings(run);
    }

    /** The function gives the cash that an index has at the close. */
    Portfolio weigh(Chooser.Choice choice, List<Integer> indices, IntFunction<List<Cash>> cash) {
        rates.check(choice, indices);
        BondSettings settings = run.settings(choice.dates());
        Weighting weighting = new Weighting(
                choice.selection(), indices, settings.subIndexWeights() == BondSettings.SubIndexWeights.PARENT);
        Positions positions = new Positions(run, choice, weighting.held());
        Map<Integer, Basket> uncapped = new HashMap<>();
        Map<Integer, Weighting.Outcome> outcomes = weighting.weigh((index, slots, factors) -> CappingValues.of(
                run,
                choice.dates(),
                uncapped.computeIfAbsent(
                        index,
                        key -> new Basket(
                                        index,
                                        positions,
                                        slots,
                                        settings.cash() == BondSettings.Cash.KEEP ? cash.apply(index) : List.of())
                                .with(factors))));
        List<Basket> baskets = new ArrayList<>();
        List<StoppedIndex> stopped = new ArrayList<>();
        for (int index : indices) {
            if (outcomes.get(index) instanceof Weighting.Weighted weighted) {
                baskets.add(requireNonNull(uncapped.get(index)).with(weighted));
            } else if (outcomes.get(index) instanceof Weighting.Stopped stop) {
                stopped.add(
                        new StoppedIndex(run.indexId(index), choice.dates().rebalance(), stop.cap(), stop.reason()));
            }
        }
        Portfolio portfolio =
                new Portfolio(choice.dates(), settings, positions, List.copyOf(baskets), List.copyOf(stopped));
        warnings.flag(choice, indices, portfolio);
        return portfolio;
    }
}

package dev.indexwright.kind.bond;

import dev.indexwright.calc.capping.Grouping;
import dev.indexwright.construction.capping.AppliedCap;
import dev.indexwright.construction.capping.Capper;
import dev.indexwright.construction.capping.Capping;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Edition;
import dev.indexwright.result.StoppedIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the bonds that were chosen into positions and capped baskets. */
final class Weigher {

    private final RunContext run;
    private final RateNeeds rates;
    private final Capper capper = new Capper();
    private final PortfolioWarnings warnings;

    Weigher(RunContext run) {
        this.run = run;
        this.rates = new RateNeeds(run);
        this.warnings = new PortfolioWarnings(run);
    }

    Portfolio weigh(Chooser.Choice choice, List<Integer> indices) {
        rates.check(choice, indices);
        Edition edition = choice.edition();
        boolean fromParent = run.settings(choice.dates()).subIndexWeights() == BondSettings.SubIndexWeights.PARENT;
        Set<Integer> needed = new TreeSet<>(indices);
        if (fromParent) {
            indices.forEach(index ->
                    IntStream.iterate(index, at -> at >= 0, edition::parentOf).forEach(needed::add));
        }
        BitSet held = new BitSet();
        needed.forEach(index -> held.or(choice.selection().members(index)));
        Positions positions = new Positions(run, choice, held);
        Map<Cap, Grouping> groupings = new HashMap<>();
        Map<Integer, Basket> baskets = new TreeMap<>();
        Map<Integer, StoppedIndex> stopped = new TreeMap<>();
        List<Runnable> pending = new ArrayList<>();
        for (int index : needed) {
            int parent = fromParent ? edition.parentOf(index) : -1;
            if (parent >= 0) {
                finish(pending);
            }
            StoppedIndex parentStop = stopped.get(parent);
            if (parentStop != null) {
                stopped.put(
                        index,
                        new StoppedIndex(
                                run.indexId(index),
                                parentStop.date(),
                                parentStop.rule(),
                                "it takes its weights from " + parentStop.index() + ", which has stopped"));
                continue;
            }
            int[] slots = choice.selection().members(index).stream()
                    .map(positions::slotOf)
                    .toArray();
            List<AppliedCap> caps = edition.capsOn(edition.indices().get(index)).stream()
                    .map(cap -> new AppliedCap(
                            cap,
                            groupings
                                    .computeIfAbsent(cap, same -> grouping(cap, choice, positions))
                                    .subset(slots)))
                    .toList();
            pending.add(cap(
                    choice,
                    inherit(new Basket(index, positions, slots), baskets.get(parent)),
                    caps,
                    capped -> baskets.put(index, capped),
                    stop -> stopped.put(index, stop)));
        }
        finish(pending);
        baskets.keySet().retainAll(indices);
        stopped.keySet().retainAll(indices);
        Portfolio portfolio = new Portfolio(
                choice.dates(),
                run.settings(choice.dates()),
                positions,
                List.copyOf(baskets.values()),
                List.copyOf(stopped.values()));
        warnings.flag(choice, portfolio);
        return portfolio;
    }

    /** Of every position, so that the indices that share a cap share the work. */
    private Grouping grouping(Cap cap, Chooser.Choice choice, Positions positions) {
        return choice.selection()
                .grouping(
                        cap,
                        IntStream.range(0, positions.size())
                                .map(positions::bond)
                                .toArray());
    }

    private static Basket inherit(Basket basket, @Nullable Basket parent) {
        return parent == null
                ? basket
                : basket.with(
                        IntStream.range(0, basket.size())
                                .mapToDouble(member -> parent.awf(parent.memberAt(basket.slot(member))))
                                .toArray(),
                        List.of());
    }

    private static void finish(List<Runnable> pending) {
        pending.forEach(Runnable::run);
        pending.clear();
    }

    /** The rules see every group, which takes time, so they run on another thread. What is returned waits for them, and passes on the outcome. */
    private Runnable cap(
            Chooser.Choice choice,
            Basket basket,
            List<AppliedCap> caps,
            Consumer<Basket> capped,
            Consumer<StoppedIndex> stopped) {
        CappingValues values = new CappingValues(run, choice.dates(), basket);
        double[] start = values.weights();
        List<AppliedCap> binding = Arrays.stream(start).anyMatch(weight -> weight > 0) ? caps : List.of();
        Supplier<Capping> capping =
                Parallel.start(() -> capper.cap(start, binding), binding.isEmpty() ? 0 : basket.size());
        return () -> {
            Capping outcome = capping.get();
            if (outcome instanceof Capping.Met met) {
                double[] uncapped = values.uncapped();
                double[] awf = new double[basket.size()];
                Arrays.setAll(awf, member -> uncapped[member] == 0 ? 1 : met.weights()[member] / uncapped[member]);
                capped.accept(basket.with(awf, met.caps()));
            } else if (outcome instanceof Capping.Infeasible infeasible) {
                stopped.accept(new StoppedIndex(
                        run.indexId(basket.index()),
                        choice.dates().rebalance(),
                        infeasible.cap().clause().id(),
                        infeasible.reason()));
            }
        };
    }
}

package dev.indexwright.kind.equity;

import dev.indexwright.kind.Journal;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Decision;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.Statistics;
import dev.indexwright.schedule.RebalancingEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Describes each rebalancing and re-capping of a run: compositions for the listener, and statistics. */
final class CompositionKeeper implements EquityBacktest.Observer {
    private final EquityRun run;
    private final EquityBacktest backtest;
    private final RunListener listener;
    private final Journal journal;
    private final List<Statistics> statistics = new ArrayList<>();
    private final SortedMap<Integer, Composition> latest = new TreeMap<>();

    CompositionKeeper(EquityRun run, EquityBacktest backtest, RunListener listener, Journal journal) {
        this.run = run;
        this.backtest = backtest;
        this.listener = listener;
        this.journal = journal;
    }

    @Override
    public void weighted(RebalancingEvent event, Allotment allotment) {
        allotment.indices().forEach((index, held) -> {
            journal.rebalanced(event.day());
            journal.holds(
                    run.indexId(index),
                    event.day(),
                    () -> Arrays.stream(held.stocks())
                            .mapToObj(stock -> run.id(stock, event.day()))
                            .toList());
        });
        for (Composition composition :
                journal.describes(event.day()) ? allotment.compositions() : List.<Composition>of()) {
            int index = run.family().position(composition.index());
            boolean isFirst = latest.put(index, composition) == null;
            describe(
                    composition,
                    isFirst
                            ? Double.NaN
                            : turnover(backtest.indices().get(index).account().orElseThrow(), composition));
        }
    }

    @Override
    public void recapped(Composition composition) {
        journal.rebalanced(composition.dates().rebalance());
        if (journal.describes(composition.dates().rebalance())) {
            describe(
                    composition,
                    composition.constituents().stream()
                                    .mapToDouble(stock -> Math.abs(stock.referenceWeight() - stock.uncappedWeight()))
                                    .sum()
                            / 2);
        }
    }

    private double turnover(Account before, Composition after) {
        double[] change = new double[run.securities().count()];
        double[] weights = before.weights();
        IntStream.range(0, weights.length).forEach(member -> change[before.stocks()[member]] = -weights[member]);
        after.constituents().forEach(stock -> change[run.securities().number(stock.id())] += stock.weight());
        return Arrays.stream(change).map(Math::abs).sum() / 2;
    }

    private void describe(Composition composition, double turnover) {
        Closes closes = backtest.closes();
        String currency = run.family().currencyOf(run.family().position(composition.index()));
        IntToDoubleFunction rates = closes.currencies().into(currency, closes.day(), run);
        double marketValue = composition.constituents().stream()
                .mapToInt(stock -> run.securities().number(stock.id()))
                .mapToDouble(stock ->
                        closes.floatShares(stock, closes.day()) * closes.close(stock) * rates.applyAsDouble(stock))
                .sum();
        double none = Double.NaN;
        statistics.add(new Statistics(
                composition.dates().rebalance(),
                composition.index(),
                composition.constituents().size(),
                (int) composition.count(Decision.Outcome.ADDED),
                (int) composition.count(Decision.Outcome.DELETED),
                currency,
                marketValue,
                turnover,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                "",
                none));
        listener.rebalanced(composition);
    }

    List<Statistics> statistics() {
        return List.copyOf(statistics);
    }

    /** Each index's last rebalancing. */
    List<Composition> latest() {
        return List.copyOf(latest.values());
    }
}

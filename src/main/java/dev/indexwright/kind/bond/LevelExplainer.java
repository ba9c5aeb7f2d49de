package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.RunScope;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.Figure;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.StoppedIndex;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a family as usual, and keeps one day's bond returns on the way. */
final class LevelExplainer implements Backtest.Observer {

    private final RunContext run;
    private final LocalDate day;
    private final Timeline timeline;
    private final Map<Integer, LocalDate> rebalancedOn = new HashMap<>();
    private final Map<SeriesKey, List<LevelExplanation.Contribution>> contributions = new HashMap<>();

    private final Map<Integer, List<Figure>> figures = new HashMap<>();

    private record SeriesKey(int index, String currency) {}

    LevelExplainer(RunContext run, RunScope scope) {
        this.run = run;
        this.day = requireNonNull(scope.to());
        this.timeline = Timeline.toExplain(run, scope);
    }

    @Override
    public void rebalanced(Chooser.Choice choice, Portfolio portfolio, Valuation opening) {
        if (portfolio.dates().rebalance().equals(day)) {
            portfolio.baskets().forEach(basket -> rebalancedOn.putIfAbsent(basket.index(), day));
        }
    }

    @Override
    public void valued(LocalDate date, Portfolio portfolio, Valuation valuation) {
        for (Basket basket : date.equals(day) ? portfolio.baskets() : List.<Basket>of()) {
            rebalancedOn.put(basket.index(), portfolio.dates().rebalance());
            figures.put(basket.index(), new ConventionFigures(run, valuation, basket).all());
            for (String currency : run.family().indices().get(basket.index()).currencies()) {
                contributions.put(
                        new SeriesKey(basket.index(), currency),
                        valuation.breakdown(basket).contributions(currency));
            }
        }
    }

    List<LevelExplanation> explain() {
        Backtest backtest = new Backtest(run, timeline, Journal.NONE, Optional.empty());
        backtest.calculate(List.of(this), RunListener.NONE);
        List<LevelExplanation> explanations = new ArrayList<>();
        for (int index : run.wanted()) {
            IndexLevels chain = backtest.levelsOf(index);
            Map<String, List<LevelSeries>> byCurrency = chain.series(run.family()).stream()
                    .filter(series -> series.levels().containsKey(day))
                    .collect(Collectors.groupingBy(LevelSeries::currency, LinkedHashMap::new, Collectors.toList()));
            byCurrency.values().forEach(series -> explanations.add(explain(index, chain, series, backtest.notices())));
        }
        if (explanations.isEmpty()) {
            String why = backtest.stopped().stream()
                    .map(StoppedIndex::toString)
                    .findFirst()
                    .orElse("the run starts later");
            throw new InputException("no index that was asked for has a level on " + day + ": " + why);
        }
        return explanations;
    }

    private LevelExplanation explain(int index, IndexLevels chain, List<LevelSeries> series, List<String> notices) {
        String currency = series.get(0).currency();
        LocalDate previous = series.get(0).levels().lowerKey(day);
        List<LevelExplanation.Step> steps = series.stream()
                .map(one -> new LevelExplanation.Step(
                        one.returnType(),
                        one.ticker(),
                        previous == null ? Double.NaN : one.on(previous),
                        previous == null ? Double.NaN : chain.dayReturn(day, currency, one.returnType()),
                        one.on(day)))
                .toList();
        return new LevelExplanation(
                run.indexId(index),
                run.family().editions().on(day).indices().get(index).name(),
                currency,
                day,
                previous,
                requireNonNull(rebalancedOn.get(index)),
                steps,
                previous == null ? List.of() : contributions.getOrDefault(new SeriesKey(index, currency), List.of()),
                previous == null ? List.of() : figures.getOrDefault(index, List.of()),
                run.committee().between(previous == null ? day : previous.plusDays(1), run.decisionsThrough(day)),
                Stream.concat(settlement().stream(), notices.stream()).toList());
    }

    private Optional<String> settlement() {
        return run.family()
                .settings()
                .on(day)
                .settlement()
                .map(any ->
                        "Interest accrues, and payments count, up to the settlement date. That is %s, unless a bond has a lag or a calendar of its own."
                                .formatted(run.settlements(day).usual()));
    }
}

package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.Journal;
import dev.indexwright.kind.RunScope;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Runs a family as usual, and keeps one day's bond returns on the way. */
final class LevelExplainer implements Backtest.Observer {

    private final RunContext run;
    private final LocalDate day;
    private final Timeline timeline;
    private final Map<Integer, LocalDate> rebalancedOn = new HashMap<>();
    private final Map<SeriesKey, List<LevelExplanation.Contribution>> contributions = new HashMap<>();

    private record SeriesKey(int index, String currency) {}

    LevelExplainer(RunContext run, RunScope scope) {
        this.run = run;
        this.day = requireNonNull(scope.to());
        BusinessCalendar calendar = run.family().calendar();
        LocalDate lastPrice = run.data().prices().days(calendar).last();
        if (!calendar.isOpen(day)) {
            throw new InputException(
                    Location.NOWHERE,
                    "there is no level on " + day + ", when calendar '" + calendar.name() + "' is closed",
                    run.committee().between(day, day).stream()
                            .filter(decision -> decision.action() == CommitteeDecision.Action.CLOSE_MARKET)
                            .map(decision -> "by the " + decision)
                            .findFirst()
                            .orElse("the business day before it is " + calendar.shift(day, -1)));
        }
        if (day.isAfter(lastPrice)) {
            throw new InputException(
                    run.data().prices().location(), "there is no level on " + day + ": the prices end on " + lastPrice);
        }
        // A level is scaled to its base date, so the run goes on to that if the prices do.
        LocalDate end = run.wanted().stream()
                .map(index -> run.family().indices().get(index).history().baseDate())
                .filter(base -> base.isAfter(day))
                .max(Comparator.naturalOrder())
                .map(base -> base.isAfter(lastPrice) ? lastPrice : base)
                .orElse(day);
        this.timeline = Timeline.forRun(run, new RunScope(scope.from(), end, scope.indices()));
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
            for (String currency : run.family().indices().get(basket.index()).currencies()) {
                contributions.put(new SeriesKey(basket.index(), currency), valuation.contributions(basket, currency));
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
                List.of(),
                run.committee().between(previous == null ? day : previous.plusDays(1), run.accrualDate(day)),
                notices);
    }
}

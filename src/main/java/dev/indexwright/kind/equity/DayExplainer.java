package dev.indexwright.kind.equity;

import dev.indexwright.kind.ClosingPosition;
import dev.indexwright.kind.Underlying;
import dev.indexwright.methodology.Publication;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.EquityDetail;
import dev.indexwright.result.Figure;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.StoppedIndex;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Keeps one day's returns as a run passes it, and explains that day's levels and divisors. */
final class DayExplainer implements EquityBacktest.Observer {
    private final EquityRun run;
    private final Closes closes;
    private final LocalDate day;
    private final Map<Integer, LocalDate> rebalancedOn = new HashMap<>();
    private final Map<Series, List<LevelExplanation.Contribution>> contributions = new HashMap<>();

    private record Series(int index, String currency) {}

    DayExplainer(EquityRun run, Closes closes, LocalDate day) {
        this.run = run;
        this.closes = closes;
        this.day = day;
    }

    @Override
    public void closing(LiveIndex index, Account account) {
        if (closes.day().equals(day)) {
            rebalancedOn.put(index.position(), index.rebalanced());
            run.family()
                    .indices()
                    .get(index.position())
                    .currencies()
                    .forEach(currency -> contributions.put(
                            new Series(index.position(), currency),
                            new DayReturns(run, closes, account)
                                    .positions(currency).stream()
                                            .map(ClosingPosition::earned)
                                            .toList()));
        }
    }

    /** Once the series are made. */
    List<LevelExplanation> explain(LevelKeeper keeper, List<StoppedIndex> stopped, List<String> notices) {
        List<LevelExplanation> explanations = new ArrayList<>();
        for (EquityDetail detail : keeper.details()) {
            int index = run.family().position(detail.index());
            EquityLevels levels = keeper.levels(index).orElseThrow();
            levels.series().stream()
                    .filter(series -> series.levels().containsKey(day))
                    .collect(Collectors.groupingBy(LevelSeries::currency, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(series -> explanations.add(explain(index, series, detail, levels, notices)));
        }
        if (explanations.isEmpty()) {
            throw new InputException("no index that was asked for has a level on " + day + ": "
                    + stopped.stream().map(StoppedIndex::toString).findFirst().orElse("the run starts later"));
        }
        return explanations;
    }

    private LevelExplanation explain(
            int index, List<LevelSeries> series, EquityDetail detail, EquityLevels levels, List<String> notices) {
        String currency = series.get(0).currency();
        LocalDate previous = series.get(0).levels().lowerKey(day);
        List<LevelExplanation.Step> steps = series.stream()
                .map(one -> new LevelExplanation.Step(
                        one.returnType(),
                        one.ticker(),
                        previous == null ? Double.NaN : one.on(previous),
                        previous == null ? Double.NaN : Underlying.growth(one, day) - 1,
                        one.on(day)))
                .toList();
        List<Figure> figures = new ArrayList<>();
        for (EquityDetail.Divisor row : detail.divisors().stream()
                .filter(any -> any.currency().equals(currency)
                        && (any.date().equals(day) || any.date().equals(previous)))
                .toList()) {
            figures.add(new Figure(
                    "divisor of " + row.date(),
                    row.divisor(),
                    row.date().equals(day) ? "after the events since the previous close" : ""));
            if (row.date().equals(day)) {
                figures.add(new Figure(
                        "market value",
                        row.marketValue(),
                        "index shares x close x exchange rate; the price level is this over the divisor"));
                figures.add(new Figure(
                        "dividends",
                        levels.dividends(day, currency),
                        "total return grows by (market value + dividends) / opening value"));
            }
        }
        double scale = currency.equals(Publication.LOCAL)
                ? Double.NaN
                : levels.divisorScale(currency)
                        / levels.divisorScale(run.family().currencyOf(index));
        return new LevelExplanation(
                detail.index(),
                run.family().editions().on(day).indices().get(index).name(),
                currency,
                day,
                previous,
                rebalancedOn.getOrDefault(index, day),
                steps,
                previous == null ? List.of() : contributions.getOrDefault(new Series(index, currency), List.of()),
                figures,
                run.committee().between(previous == null ? day : previous.plusDays(1), day),
                notices,
                detail.events().stream()
                        .filter(event -> event.date().equals(day))
                        .map(event -> event.scaled(scale))
                        .toList());
    }
}

package dev.indexwright.kind.correlation;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.risk.Correlation;
import dev.indexwright.committee.Committee;
import dev.indexwright.committee.Ruling;
import dev.indexwright.kind.Chain;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Proof;
import dev.indexwright.kind.RunScope;
import dev.indexwright.kind.correlation.CorrelationFamily.Pair;
import dev.indexwright.kind.correlation.CorrelationFamily.Step;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.market.WarningLog;
import dev.indexwright.methodology.Clause;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.CorrelationStudy;
import dev.indexwright.result.Figure;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.PairDay;
import dev.indexwright.result.RunResult;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a correlation study. Every pair is calculated, since any may be another's proxy. */
public final class CorrelationRun {

    private final CorrelationFamily family;
    private final Committee committee;
    private final Episodes episodes = new Episodes();
    private final HistoricalCorrelations history;
    private final CorrelationStudy study;

    /** A study at a close: each pair's running sums, by its id. */
    record State(LocalDate day, Map<String, Correlation.Sums> sums) {}

    static void run(CorrelationFamily family, CorrelationData data, IndexRun run) {
        CorrelationRun done = new CorrelationRun(family, data, run);
        run.results()
                .addDetails(new RunResult(
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        Optional.of(done.study),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()));
        run.results().explainWith(done::explain);
        run.results().proveWith(done::prove);
    }

    private CorrelationRun(CorrelationFamily family, CorrelationData data, IndexRun run) {
        this.family = family;
        this.committee = run.market().committee();
        SeriesMarket series = run.market();
        RunScope scope = run.scope();
        WarningLog warnings = run.warnings();
        Optional<State> resumed = run.journal().resume(family.pairs().get(0).id(), State.class);
        int window = family.settings().window();
        List<LocalDate> all = days(series, scope);
        // Running sums can reach back a window further than the figure that they give.
        int lookBack = resumed.isPresent() ? 2 * window + 1 : window;
        int asked = resumed.isPresent()
                ? Chain.position(resumed.get().day(), all) + 1
                : scope.from() == null
                        ? Math.min(window, all.size())
                        : (int) all.stream().takeWhile(scope.from()::isAfter).count();
        if (all.size() <= Math.max(window, asked)) {
            throw tooShort(asked == all.size() && scope.from() != null, window, all.size());
        }
        List<LocalDate> days = all.subList(Math.max(0, asked - lookBack), all.size());
        int first = Math.min(asked, lookBack);
        this.history = new HistoricalCorrelations(family.settings(), days, first, episodes, warnings.watch());
        Map<Pair, double[]> historical = historical(run, days, first, resumed);
        ImpliedCorrelations implied = new ImpliedCorrelations(family, data, episodes, warnings);
        List<PairDay> rows = new ArrayList<>();
        for (int day = window == 0 ? days.size() - 1 : first; day < days.size(); day++) {
            int at = day;
            Set<String> removed = committee.standingOn(days.get(day)).stream()
                    .filter(Ruling.Bar.class::isInstance)
                    .map(bar -> bar.decision().id())
                    .collect(Collectors.toSet());
            implied
                    .on(
                            days.get(day),
                            pair -> pair.both().anyMatch(removed::contains)
                                    ? Double.NaN
                                    : requireNonNull(historical.get(pair))[at])
                    .stream()
                    .filter(row -> scope.indices().contains(row.pair())
                            && Pair.parse(row.pair()).stream()
                                    .flatMap(Pair::both)
                                    .noneMatch(removed::contains))
                    .forEach(rows::add);
        }
        implied.flagUnused(days.subList(first, days.size()), Objects.requireNonNullElse(scope.to(), LocalDate.MAX));
        episodes.flag(warnings);
        Summaries summaries = new Summaries(rows, family.settings().maxMissingDays(), warnings);
        NavigableMap<LocalDate, Double> context = series.values(family.context());
        this.study = new CorrelationStudy(
                List.copyOf(rows),
                summaries.acrossPairs(day -> day),
                summaries.byPair(),
                summaries.acrossPairs(Year::from),
                context.subMap(days.get(first), true, days.get(days.size() - 1), true),
                summaries.acrossPairs(
                        day -> day.getYear() + (day.getMonth().compareTo(Month.JUNE) <= 0 ? "-H1" : "-H2")),
                summaries.acrossPairs(YearMonth::from));
    }

    private static InputException tooShort(boolean startsAfterTheData, int window, int values) {
        return new InputException(
                Location.NOWHERE,
                startsAfterTheData
                        ? "the series have no business day in the run"
                        : "the history is too short: a window of %s needs %s values, and there are %s"
                                .formatted(Numbers.count(window, "day"), window + 1, values),
                "give a longer history, or a shorter window");
    }

    private Map<Pair, double[]> historical(IndexRun run, List<LocalDate> days, int first, Optional<State> resumed) {
        SeriesMarket series = run.market();

        series.watch("", family.series(), days, (id, day) -> true);
        for (String id : family.series()) {
            List<NavigableMap<LocalDate, Double>> peers = family.series().stream()
                    .filter(other -> !other.equals(id))
                    .map(other -> series.require(other).values())
                    .toList();
            history.add(id, committee.repriced(id, series.require(id).values()), series.require(id)::location, peers);
        }
        Map<Pair, double[]> correlations = new LinkedHashMap<>();
        family.pairs()
                .forEach(pair -> correlations.put(
                        pair, history.of(pair, resumed.map(state -> state.sums().get(pair.id())))));
        // A figure over the whole period has no day before its last.
        if (family.settings().window() > 0 && Chain.handOverDay(days) >= first) {
            run.journal()
                    .handOver(
                            family.pairs().get(0).id(),
                            LocalDate.MAX,
                            () -> new State(days.get(Chain.handOverDay(days)), history.closingSums()));
        }
        return correlations;
    }

    private List<LocalDate> days(SeriesMarket series, RunScope scope) {
        BusinessCalendar calendar = committee.amend(family.calendar());
        List<NavigableMap<LocalDate, Double>> all =
                family.series().stream().map(id -> series.require(id).values()).toList();
        // No pair can begin before its later series does.
        LocalDate first = family.pairs().stream()
                .map(pair -> Collections.max(pair.both()
                        .map(id -> series.require(id).values().firstKey())
                        .toList()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        LocalDate last = Collections.max(all.stream().map(NavigableMap::lastKey).toList());
        return calendar.businessDays(
                calendar.covers(first) ? first : LocalDate.of(calendar.firstYear(), 1, 1),
                scope.to() == null || scope.to().isAfter(last) ? last : scope.to());
    }

    private void prove(String index, Proof proof) {
        study.days().stream()
                .filter(row ->
                        row.date().equals(proof.day()) && row.pair().equals(index) && !Double.isNaN(row.historical()))
                .forEach(row -> history.prove(Pair.parse(index).orElseThrow(), proof, row.historical()));
    }

    /** For each pair that has a figure on the day, or a reason for having none. */
    public List<LevelExplanation> explain(LocalDate day, List<String> pairs) {
        List<LevelExplanation> explanations = new ArrayList<>();
        for (Pair pair : family.pairs().stream()
                .filter(each -> pairs.contains(each.id()))
                .toList()) {
            List<Figure> figures = new ArrayList<>();
            study.days().stream()
                    .filter(row -> row.date().equals(day) && row.pair().equals(pair.id()))
                    .forEach(row -> figures.addAll(List.of(
                            new Figure(
                                    "window",
                                    family.settings().window() == 0
                                            ? Double.NaN
                                            : family.settings().window(),
                                    Clause.quote(family.clauses(), Step.ROLLING_WINDOW)),
                            new Figure(
                                    "historical",
                                    row.historical(),
                                    Clause.quote(family.clauses(), Step.REALIZED_CORRELATION)),
                            new Figure(
                                    "implied",
                                    row.implied(),
                                    row.impliedSource().isEmpty()
                                            ? "not quoted"
                                            : "from " + row.impliedSource() + "; "
                                                    + Clause.quote(
                                                            family.clauses(),
                                                            row.isQuoted()
                                                                    ? Step.IMPLIED_CORRELATION
                                                                    : Step.PROXY_PAIR)),
                            new Figure("premium", row.premium(), Clause.quote(family.clauses(), Step.PREMIUM)),
                            new Figure("shift", row.shift(), Clause.quote(family.clauses(), Step.SHIFT)))));
            episodes.on(day, Stream.concat(pair.both(), Stream.of(pair.id())).collect(Collectors.toSet()))
                    .forEach(note -> figures.add(new Figure("note", Double.NaN, note)));
            if (!figures.isEmpty()) {
                explanations.add(new LevelExplanation(
                        pair.id(),
                        "Correlation of " + pair.both().collect(Collectors.joining(" and ")),
                        "",
                        day,
                        null,
                        null,
                        List.of(),
                        List.of(),
                        figures,
                        committee.between(day, day),
                        List.of()));
            }
        }
        return explanations;
    }
}

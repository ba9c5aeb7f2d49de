package dev.indexwright.run;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.External;
import dev.indexwright.kind.Family;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.Results;
import dev.indexwright.kind.RunScope;
import dev.indexwright.market.Series;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.methodology.Listing;
import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calculates another methodology's indices, and gives their levels to the one that is built on them. */
final class ExternalRun implements AutoCloseable {
    private final External external;
    private final Definition reader;
    private final Calculation calculation;

    /** It keeps nothing from one publication to the next, so a ledger must not drop the old prices that it reads. */
    private record NoState(String methodology) {}

    /** The reader needs so many business days of levels before the scope's first. */
    ExternalRun(External external, Definition reader, int daysOfHistory, SharedData data, RunScope scope) {
        this.external = external;
        this.reader = reader;
        this.calculation = new Calculation(
                external.methodology(),
                data,
                Optional.empty(),
                new RunScope(
                        start(scope.from(), daysOfHistory),
                        scope.to(),
                        external.series().stream()
                                .map(series -> series.index().id())
                                .distinct()
                                .toList(),
                        within(scope.journal())));
    }

    /** An index that selects securities starts as early as it can, for it could not start on just any day, and its members depend on its past. */
    private @Nullable LocalDate start(@Nullable LocalDate from, int daysOfHistory) {
        Family family = external.methodology().family();
        BusinessCalendar calendar = reader.family().calendar();
        return from == null || family instanceof HoldingFamily
                ? null
                : new Problems()
                        .attempt(() ->
                                family.calendar().onOrBefore(calendar.shift(calendar.onOrAfter(from), -daysOfHistory)))
                        .orElse(null);
    }

    /** A ledger checks its market data as it does the reader's own. It always runs from its start. */
    private Journal within(Journal outer) {
        return new Journal() {
            @Override
            public Rows rows() {
                return outer.rows();
            }

            @Override
            public MarketWatch watch() {
                return outer.watch();
            }

            @Override
            public boolean describes(LocalDate rebalancing) {
                return false;
            }

            @Override
            public void holds(String index, LocalDate day, Supplier<List<String>> members) {
                outer.holds(external.qualified(index), day, members);
            }

            @Override
            public boolean mayScaleTo(LocalDate baseDay) {
                return outer.mayScaleTo(baseDay);
            }

            @Override
            public void endsEarly(String notice) {
                outer.endsEarly(notice);
            }
        };
    }

    void run(RunScope span, SeriesMarket market, Results results) {
        RunScope scope = calculation.scope();
        RunResult result = calculation.runWithin(
                new RunScope(scope.from(), span.to(), List.of(), within(span.journal())), market.warnings());
        List<LevelSeries> all = new ArrayList<>();
        for (External.Wanted wanted : external.series()) {
            LevelSeries levels = find(wanted, result);
            market.add(
                    Series.calculated(
                            wanted.id(),
                            levels.levels(),
                            Location.of(external.methodology().files().get(0).name())),
                    nextLevelDue(wanted.index(), levels.levels().lastKey()));
            all.add(new LevelSeries(
                    external.qualified(levels.index()),
                    levels.name(),
                    isUnique(levels.ticker()) ? levels.ticker() : "",
                    levels.currency(),
                    levels.returnType(),
                    levels.levels()));
        }
        results.addExternal(all, result.committee());
        result.notices().forEach(notice -> results.notice(external.name() + ": " + notice));
        span.journal().handOver(external.qualified(""), LocalDate.MIN, () -> new NoState(external.name()));
    }

    private LocalDate nextLevelDue(Listing index, LocalDate last) {
        LocalDate next = calculation.calendar().onOrAfter(last.plusDays(1));
        return next.isAfter(index.history().lastValueDate()) ? LocalDate.MAX : next;
    }

    private LevelSeries find(External.Wanted wanted, RunResult result) {
        if (result.isPartial()) {
            throw new InputException("the component " + wanted.id() + " cannot be calculated, because "
                    + result.stopped().get(0));
        }
        return RunSeries.all(result).stream()
                .filter(series -> series.index().equals(wanted.index().id())
                        && series.currency().equals(wanted.publication().currency())
                        && series.returnType() == wanted.publication().returnType()
                        && !series.levels().isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE,
                        "the component " + wanted.id() + " has no levels",
                        String.join(" ", result.notices())));
    }

    /** An overlay has the tickers of its base, and a file of levels must not give two series one ticker. */
    private boolean isUnique(String ticker) {
        return reader.listings().stream()
                        .flatMap(index -> index.publications().stream())
                        .filter(series -> series.ticker().equalsIgnoreCase(ticker))
                        .count()
                == 1;
    }

    /** Of the shown indices that have a level on the day, which need not be a business day of theirs. */
    List<LevelExplanation> explain(Set<String> shown) {
        return external.listings().stream().map(Listing::id).noneMatch(shown::contains)
                ? List.of()
                : new Problems()
                        .attempt(calculation::explain).orElse(List.of()).stream()
                                .filter(day -> shown.contains(external.qualified(day.index())))
                                .map(day -> new LevelExplanation(
                                        external.qualified(day.index()),
                                        day.name(),
                                        day.currency(),
                                        day.date(),
                                        day.previousDate(),
                                        day.rebalanceDate(),
                                        day.levels(),
                                        day.contributions(),
                                        day.figures(),
                                        day.committee(),
                                        day.notices(),
                                        day.events()))
                                .toList();
    }

    int daysAhead(String table) {
        return calculation.daysAhead(table);
    }

    @Override
    public void close() {
        calculation.close();
    }
}

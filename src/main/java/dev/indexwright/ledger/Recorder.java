package dev.indexwright.ledger;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.kind.ClosingPosition;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.OpeningWeights;
import dev.indexwright.kind.Output;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.Json;
import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.result.Composition;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.run.RunSeries;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Turns what a run yields into the ledger's documents, as it comes. */
final class Recorder implements Journal, RunListener {

    private final Definition methodology;
    private final Documents documents;
    private final LocalDate scaledBy;
    private final Contents results = new Contents();
    private final Map<String, NavigableMap<LocalDate, List<ReturnParts>>> returns = new TreeMap<>();
    private final List<Composition> pending = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final StaleShares stale = new StaleShares();
    private final Set<LocalDate> unscaledBaseDays = new ConcurrentSkipListSet<>();
    private final Optional<SubscriberFiles> files;

    private final Contents published;
    private final Optional<Checkpoint> checkpoint;
    private final Set<String> earlyEnds = new LinkedHashSet<>();
    private final Openings openings = new Openings();
    private final Map<LocalDate, RebalancingDates> described = new HashMap<>();
    private final NavigableSet<LocalDate> rebalancingDays = new TreeSet<>();
    private final Map<String, List<List<String>>> storedReturns = new HashMap<>();
    private final Map<String, Record> resumedStates = new HashMap<>();
    private final boolean limitsStalePrices;
    private MarketWatch watch = MarketWatch.NONE;

    Recorder(
            Definition methodology,
            Documents documents,
            LocalDate scaledBy,
            Optional<SubscriberFiles> files,
            Contents published,
            Optional<Checkpoint> checkpoint) {
        this.methodology = methodology;
        this.published = published;
        this.checkpoint = checkpoint;
        this.documents = documents;
        this.scaledBy = scaledBy;
        this.files = files;
        this.limitsStalePrices =
                methodology.publication().all().stream().anyMatch(limits -> Double.isFinite(limits.staleShare()));
    }

    @Override
    public Rows rows() {
        return Rows.STORED;
    }

    /** The checks need the calendar, which is known only once the committee's closures have been read. */
    void reportTo(MarketWatch checks) {
        this.watch = checks;
    }

    @Override
    public MarketWatch watch() {
        return watch;
    }

    @Override
    public boolean describes(LocalDate rebalancing) {
        return checkpoint.map(point -> rebalancing.isAfter(point.lastDay())).orElse(true);
    }

    @Override
    public <S extends Record> Optional<S> resume(String index, Class<S> type) {
        return checkpoint.map(point -> type.cast(resumedStates.computeIfAbsent(index, key -> point.state(key, type))));
    }

    @Override
    public void handOver(String index, LocalDate readsFrom, Supplier<? extends Record> state) {
        Record now = state.get();
        boolean stands = now.equals(resumedStates.get(index))
                && requireNonNull(checkpoint.orElseThrow().states().get(index))
                        .readsFrom()
                        .equals(readsFrom);
        results.of(Contents.STATE)
                .put(
                        index,
                        stands
                                ? requireNonNull(published.of(Contents.STATE).get(index))
                                : documents.put(Json.compact(new Checkpoint.Stored(readsFrom, Json.tree(now)))));
    }

    @Override
    public void endsEarly(String notice) {
        earlyEnds.add(notice);
    }

    Set<String> earlyEnds() {
        return earlyEnds;
    }

    @Override
    public boolean mayScaleTo(LocalDate baseDay) {
        if (baseDay.isAfter(scaledBy)) {
            unscaledBaseDays.add(baseDay);
        }
        return !baseDay.isAfter(scaledBy);
    }

    @Override
    public NavigableMap<LocalDate, List<ReturnParts>> earlierReturns(String index, LocalDate from, LocalDate through) {
        NavigableMap<LocalDate, List<ReturnParts>> earlier = new TreeMap<>();
        published
                .of(Contents.RETURNS)
                .headMap(through.toString(), true)
                .tailMap(from.equals(LocalDate.MIN) ? "" : from.toString(), true)
                .forEach((day, hash) -> storedReturns.computeIfAbsent(hash, documents::rows).stream()
                        .filter(row -> row.get(0).equals(index))
                        .forEach(row -> earlier.computeIfAbsent(LocalDate.parse(day), key -> new ArrayList<>())
                                .add(new ReturnParts(Numbers.decimal(row.get(1)), Numbers.decimal(row.get(2))))));
        return earlier;
    }

    @Override
    public void returned(String index, NavigableMap<LocalDate, List<ReturnParts>> all) {
        returns.put(index, all);
    }

    @Override
    public boolean wantsClosingPositions() {
        return files.isPresent();
    }

    @Override
    public void closed(String index, String currency, List<ClosingPosition> positions) {
        files.ifPresent(out -> out.closed(index, currency, positions));
    }

    @Override
    public boolean wantsOpeningAfter(LocalDate day) {
        return Recalculation.lastDay(published).filter(day::equals).isPresent();
    }

    @Override
    public void opens(String index, LocalDate day, Supplier<OpeningWeights> weights) {
        OpeningWeights opening = weights.get();
        openings.add(index, day, opening);
        files.ifPresent(out -> out.opens(index, day, opening));
    }

    @Override
    public void sends(String fileName, String columns, Consumer<CsvFile> rows) {
        files.ifPresent(out -> out.add(fileName, Csv.text(columns, rows)));
    }

    @Override
    public void rebalanced(LocalDate day) {
        rebalancingDays.add(day);
    }

    @Override
    public void holds(String index, LocalDate day, Supplier<List<String>> members) {
        if (limitsStalePrices) {
            stale.rebalanced(index, day, members.get());
        }
    }

    @Override
    public void rebalanced(Composition composition) {
        if (!pending.isEmpty()
                && !pending.get(0)
                        .dates()
                        .rebalance()
                        .equals(composition.dates().rebalance())) {
            keepRebalancing();
        }
        pending.add(composition);
        described.putIfAbsent(composition.dates().rebalance(), composition.dates());
    }

    private void keepRebalancing() {
        String day = pending.get(0).dates().rebalance().toString();
        results.of(Contents.CONSTITUENTS).put(day, documents.put(RebalancingText.constituents(methodology, pending)));
        results.of(Contents.CHANGES).put(day, documents.put(RebalancingText.changes(pending)));
        pending.clear();
    }

    @Override
    public void warned(Warning warning) {
        warnings.add(warning);
    }

    /** Only the days from the first on are made into documents. */
    Contents finish(RunResult result, LocalDate first) {
        if (!pending.isEmpty()) {
            keepRebalancing();
        }
        openings.keep(results, documents);
        List<LevelSeries> series = RunSeries.all(result);
        Set<LocalDate> days = new TreeSet<>();
        series.forEach(one -> days.addAll(one.levels().tailMap(first).keySet()));
        for (LocalDate day : days) {
            keep(Contents.LEVELS, day, Csv.text(Output.LEVELS.columns(), csv -> Output.writeLevels(day, series, csv)));
            if (!returns.isEmpty()) {
                keep(
                        Contents.RETURNS,
                        day,
                        Csv.text(
                                "index,interest,price",
                                csv -> returns.forEach((index, all) -> all.getOrDefault(day, List.of())
                                        .forEach(earned -> csv.text(index)
                                                .number(earned.interest())
                                                .number(earned.price())
                                                .end()))));
            }
        }
        Kinds.dayFiles()
                .forEach(file -> file.days()
                        .apply(result)
                        .forEach((day, rows) -> keep(file.name(), day, Csv.text(file.columns(), rows))));
        return results;
    }

    private void keep(String kind, LocalDate day, String text) {
        results.of(kind).put(day.toString(), documents.put(text));
    }

    List<Warning> warnings() {
        return warnings;
    }

    NavigableSet<LocalDate> rebalancingDays() {
        return rebalancingDays;
    }

    Optional<RebalancingDates> datesOf(LocalDate rebalancing) {
        return Optional.ofNullable(described.get(rebalancing));
    }

    StaleShares stale() {
        return stale;
    }

    /** The base dates to which the run was not allowed to scale. */
    Set<LocalDate> unscaledBaseDays() {
        return unscaledBaseDays;
    }
}

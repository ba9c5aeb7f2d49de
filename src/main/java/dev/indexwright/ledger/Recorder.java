package dev.indexwright.ledger;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.Output;
import dev.indexwright.output.Json;
import dev.indexwright.result.Composition;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.run.RunSeries;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;

/** Turns what a run yields into the ledger's documents, as it comes. */
final class Recorder implements Journal, RunListener {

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

    Recorder(
            Documents documents,
            LocalDate scaledBy,
            Optional<SubscriberFiles> files,
            Contents published,
            Optional<Checkpoint> checkpoint) {
        this.published = published;
        this.checkpoint = checkpoint;
        this.documents = documents;
        this.scaledBy = scaledBy;
        this.files = files;
    }

    @Override
    public <S extends Record> Optional<S> resume(String index, Class<S> type) {
        return checkpoint.map(point -> point.state(index, type));
    }

    @Override
    public void handOver(String index, LocalDate readsFrom, Supplier<? extends Record> state) {
        results.of(Contents.STATE)
                .put(index, documents.put(Json.compact(new Checkpoint.Stored(readsFrom, Json.tree(state.get())))));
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
    public NavigableMap<LocalDate, List<ReturnParts>> earlierReturns(String index, LocalDate through) {
        if (checkpoint.isPresent() && returns.isEmpty()) {
            published
                    .of(Contents.RETURNS)
                    .forEach((day, hash) -> documents
                            .rows(hash)
                            .forEach(row -> returns.computeIfAbsent(row.get(0), id -> new TreeMap<>())
                                    .computeIfAbsent(LocalDate.parse(day), key -> new ArrayList<>())
                                    .add(new ReturnParts(Numbers.decimal(row.get(1)), Numbers.decimal(row.get(2))))));
        }
        return returns.getOrDefault(index, Collections.emptyNavigableMap()).headMap(through, true);
    }

    @Override
    public void returned(String index, NavigableMap<LocalDate, List<ReturnParts>> all) {
        returns.put(index, all);
    }

    @Override
    public void closed(String index, String currency, Supplier<List<LevelExplanation.Contribution>> bonds) {
        files.ifPresent(out -> out.closed(index, currency, bonds.get()));
    }

    @Override
    public void opens(String index, Supplier<Map<String, Double>> weights) {
        files.ifPresent(out -> out.opens(index, weights.get()));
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
        stale.rebalanced(composition);
    }

    private void keepRebalancing() {
        String day = pending.get(0).dates().rebalance().toString();
        results.of(Contents.CONSTITUENTS).put(day, documents.put(RebalancingText.constituents(pending)));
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

    StaleShares stale() {
        return stale;
    }

    /** The base dates to which the run was not allowed to scale. */
    Set<LocalDate> unscaledBaseDays() {
        return unscaledBaseDays;
    }
}

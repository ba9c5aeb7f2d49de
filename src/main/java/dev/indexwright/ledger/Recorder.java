package dev.indexwright.ledger;

import dev.indexwright.calc.bond.BondReturn;
import dev.indexwright.engine.Journal;
import dev.indexwright.engine.RunSeries;
import dev.indexwright.output.CorrelationFiles;
import dev.indexwright.output.RunWriter;
import dev.indexwright.result.Composition;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.PairDay;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Turns what a run yields into the ledger's documents, as it comes. */
final class Recorder implements Journal, RunListener {

    private final Documents documents;
    private final LocalDate scaledBy;
    private final Contents results = new Contents();
    private final Map<String, NavigableMap<LocalDate, List<BondReturn>>> returns = new TreeMap<>();
    private final List<Composition> pending = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final StaleShares stale = new StaleShares();
    private final Set<LocalDate> unscaledBaseDays = new ConcurrentSkipListSet<>();
    private final Optional<SubscriberFiles> files;

    Recorder(Documents documents, LocalDate scaledBy, Optional<SubscriberFiles> files) {
        this.documents = documents;
        this.scaledBy = scaledBy;
        this.files = files;
    }

    /** Takes up the returns that were published up to a rebalancing. */
    void resume(Contents published, LocalDate rebalancing) {
        published
                .of(Contents.RETURNS)
                .headMap(rebalancing.toString(), true)
                .forEach((day, hash) -> documents
                        .rows(hash)
                        .forEach(row -> returns.computeIfAbsent(row.get(0), index -> new TreeMap<>())
                                .computeIfAbsent(LocalDate.parse(day), key -> new ArrayList<>())
                                .add(new BondReturn(Numbers.decimal(row.get(1)), Numbers.decimal(row.get(2))))));
    }

    @Override
    public boolean mayScaleTo(LocalDate baseDay) {
        if (baseDay.isAfter(scaledBy)) {
            unscaledBaseDays.add(baseDay);
        }
        return !baseDay.isAfter(scaledBy);
    }

    @Override
    public NavigableMap<LocalDate, List<BondReturn>> earlierReturns(String index) {
        return returns.getOrDefault(index, Collections.emptyNavigableMap());
    }

    @Override
    public void returned(String index, NavigableMap<LocalDate, List<BondReturn>> all) {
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
        if (!pending.isEmpty() && !pending.get(0).dates().equals(composition.dates())) {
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
            keep(
                    Contents.LEVELS,
                    day,
                    Csv.text(RunWriter.LEVEL_COLUMNS, csv -> RunWriter.writeLevels(day, series, csv)));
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
        result.correlations().stream()
                .flatMap(study -> study.days().stream())
                .collect(Collectors.groupingBy(PairDay::date, TreeMap::new, Collectors.toList()))
                .forEach((day, pairs) -> keep(
                        Contents.CORRELATIONS,
                        day,
                        Csv.text(CorrelationFiles.COLUMNS, csv -> CorrelationFiles.days(pairs, csv))));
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

package dev.indexwright.kind;

import dev.indexwright.committee.Committee;
import dev.indexwright.market.WarningLog;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunResult;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gathers what the families of a run yield. Only the indices that were asked for are shown, and the rest serve as underlyings. */
public final class Results {
    private final Set<String> shown;
    private final List<Underlying> series = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final List<RunResult> details = new ArrayList<>();
    private final List<BiFunction<LocalDate, List<String>, List<LevelExplanation>>> explainers = new ArrayList<>();
    private final List<BiConsumer<String, Proof>> provers = new ArrayList<>();
    private final List<LevelSeries> externals = new ArrayList<>();
    private final List<CommitteeDecision> externalDecisions = new ArrayList<>();
    private final Committee committee;

    public Results(Set<String> shown, Committee committee) {
        this.shown = shown;
        this.committee = committee;
    }

    /** A series that its calculator explains by itself. */
    public void add(Underlying levels) {
        series.add(levels);
    }

    public void add(Track track) {
        track.series().stream().filter(one -> !one.series().levels().isEmpty()).forEach(series::add);
        if (shown.contains(track.series().get(0).series().index())) {
            tracks.add(track);
        }
    }

    /** Whatever else a family yields, such as statistics. The series and the warnings in it are not read. */
    public void addDetails(RunResult more) {
        details.add(more);
        notices.addAll(more.notices());
    }

    /** The series of another methodology that this one is built on, with the decisions behind them. They are shown after its own. */
    public void addExternal(List<LevelSeries> levels, List<CommitteeDecision> decisions) {
        levels.stream().filter(one -> shown.contains(one.index())).forEach(externals::add);
        externalDecisions.addAll(decisions);
    }

    /** For figures that are no series. It is given a day, and the ids of the indices that are asked about. */
    public void explainWith(BiFunction<LocalDate, List<String>, List<LevelExplanation>> explainer) {
        explainers.add(explainer);
    }

    /** What a reader must know to interpret the levels. */
    public void notice(String notice) {
        notices.add(notice);
    }

    public List<String> notices() {
        return notices.stream().distinct().toList();
    }

    public Optional<Underlying> find(String index, String currency, ReturnType type) {
        return series.stream()
                .filter(one -> one.series().index().equals(index)
                        && one.series().currency().equals(currency)
                        && one.series().returnType() == type)
                .findFirst();
    }

    public List<LevelSeries> shown() {
        return series.stream()
                .map(Underlying::series)
                .filter(levels -> shown.contains(levels.index()))
                .toList();
    }

    public boolean hasNothingToShow() {
        return shown().isEmpty() && explainers.isEmpty();
    }

    /** The decisions are those that a family has named or, failing that, those of the span of the levels. */
    public RunResult finish(boolean decisionsAreNamed, WarningLog warnings) {
        List<LevelSeries> levels = shown();
        List<CommitteeDecision> decisions = decisionsAreNamed
                ? all(RunResult::committee)
                : warnings.note(committee.between(
                        levels.stream()
                                .map(one -> one.levels().firstKey().minusYears(1))
                                .min(Comparator.naturalOrder())
                                .orElse(LocalDate.MIN),
                        levels.stream()
                                .map(one -> one.levels().lastKey())
                                .max(Comparator.naturalOrder())
                                .orElse(LocalDate.MAX)));
        return new RunResult(
                Stream.concat(levels.stream(), externalsUpTo(levels)).toList(),
                all(RunResult::statistics),
                all(RunResult::compositions),
                tracks.stream().flatMap(track -> track.exposures().stream()).toList(),
                all(RunResult::ranges),
                all(RunResult::strips),
                details.stream().flatMap(more -> more.correlations().stream()).findFirst(),
                Stream.concat(decisions.stream(), externalDecisions.stream())
                        .distinct()
                        .toList(),
                warnings.summaries(),
                notices(),
                all(RunResult::stopped),
                all(RunResult::context),
                all(RunResult::equities),
                tracks.stream().flatMap(track -> track.allocations().stream()).toList());
    }

    /** A day on which only a component has a level is no day of the run. */
    private Stream<LevelSeries> externalsUpTo(List<LevelSeries> own) {
        LocalDate last = own.stream()
                .map(one -> one.levels().lastKey())
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        return externals.stream()
                .map(one -> new LevelSeries(
                        one.index(),
                        one.name(),
                        one.ticker(),
                        one.currency(),
                        one.returnType(),
                        new TreeMap<>(one.levels().headMap(last, true))))
                .filter(one -> !one.levels().isEmpty());
    }

    private <T> List<T> all(Function<RunResult, List<T>> part) {
        return details.stream().map(part).flatMap(List::stream).toList();
    }

    /** For figures that are no series. It is given the id of the index that is asked about. */
    public void proveWith(BiConsumer<String, Proof> prover) {
        provers.add(prover);
    }

    void prove(String index, Proof proof) {
        provers.forEach(prover -> prover.accept(index, proof));
        tracks.stream()
                .filter(track -> track.index().equals(index))
                .forEach(track -> track.workings().prove(proof));
    }

    void breakDown(List<String> indices, PartsRequest asked) {
        tracks.stream().filter(track -> indices.contains(track.index())).forEach(track -> track.breakDown(asked));
    }

    List<LevelExplanation> explain(LocalDate day, List<String> indices) {
        return Stream.concat(
                        explainers.stream().flatMap(explainer -> explainer.apply(day, indices).stream()),
                        tracks.stream()
                                .filter(track -> indices.contains(
                                        track.series().get(0).series().index()))
                                .flatMap(track -> track.explain(day, committee, notices()).stream()))
                .toList();
    }
}

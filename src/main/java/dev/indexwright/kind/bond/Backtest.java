package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.Journal;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Runs a family through its timeline, holding one period at a time. */
final class Backtest {

    /** Sees the run as it goes. What it is given is valid only during the call. */
    interface Observer {
        default void rebalanced(Chooser.Choice choice, Portfolio portfolio, Valuation opening) {}

        default void valued(LocalDate day, Portfolio portfolio, Valuation valuation) {}

        default void closed(Portfolio portfolio, Valuation closing) {}
    }

    private final RunContext run;
    private final Timeline timeline;
    private final Journal journal;
    private final SortedMap<Integer, IndexLevels> levels = new TreeMap<>();
    private final List<StoppedIndex> stopped = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    private final Optional<BondState> resumed;

    Backtest(RunContext run, Timeline timeline, Journal journal, Optional<BondState> resumed) {
        this.resumed = resumed;
        this.journal = journal;
        this.run = run;
        this.timeline = timeline;
        run.wanted()
                .forEach(index -> levels.put(
                        index,
                        new IndexLevels(
                                run.family().indices().get(index),
                                timeline,
                                journal,
                                resumed.map(BondState::rebalancing).orElse(LocalDate.MIN))));
    }

    RunResult run(boolean detailed, RunListener listener, Observer observer) {
        List<CommitteeDecision> decisions =
                run.noteDecisions(timeline.rebalancings().get(0).reference(), run.accrualDate(timeline.end()));
        Reporter reporter = new Reporter(run, listener);
        calculate(
                detailed ? List.of(reporter, observer, new LastDay(run, timeline, journal)) : List.of(observer),
                listener);
        levels.forEach((index, chain) -> journal.returned(run.indexId(index), chain.returns()));
        List<LevelSeries> series = levels.values().stream()
                .flatMap(index -> index.series(run.family()).stream())
                .toList();
        return new RunResult(
                series,
                reporter.statistics(),
                reporter.latest(),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                decisions,
                run.warnings().summaries(),
                notices(),
                List.copyOf(stopped),
                List.of());
    }

    void calculate(List<Observer> observers, RunListener listener) {
        List<RebalancingDates> rebalancings = timeline.rebalancings();
        Weigher weigher = new Weigher(run);
        Chooser chooser = new Chooser(run, timeline, resumed);
        notices.addAll(chooser.notices());

        for (int done = 0; done < rebalancings.size(); done++) {
            Chooser.Choice choice = chooser.choose(rebalancings.get(done));
            // What a first rebalancing starts from is in the members table, and no close of the run.
            if (done == rebalancings.size() - 1 && (done > 0 || resumed.isPresent())) {
                journal.handOver(
                        run.indexId(0),
                        BondState.readsFrom(choice.dates().rebalance(), run.family()),
                        () -> BondState.before(choice, run));
            }
            Portfolio portfolio = weigher.weigh(choice, running(choice.dates()));
            stopped.addAll(portfolio.stopped());
            Valuation valuation = new Valuation(run, portfolio);
            observers.forEach(observer -> observer.rebalanced(choice, portfolio, valuation));
            value(portfolio, valuation, observers);
            observers.forEach(observer -> observer.closed(portfolio, valuation));
            listener.progressed("Calculating", done + 1L, rebalancings.size());
        }
        if (stopped.isEmpty() && levels.values().stream().allMatch(IndexLevels::isEmpty)) {
            throw new InputException("no index that was asked for has started by " + timeline.end());
        }
    }

    private List<Integer> running(RebalancingDates dates) {
        return run.wanted().stream()
                .filter(index -> timeline.isRunning(index, dates) && hasStarted(index) && !hasStopped(index))
                .toList();
    }

    private boolean hasStarted(int index) {
        return !timeline.firstValueDay(run.family().indices().get(index)).isAfter(timeline.end());
    }

    private boolean hasStopped(int index) {
        return stopped.stream().anyMatch(stop -> stop.index().equals(run.indexId(index)));
    }

    private void value(Portfolio portfolio, Valuation valuation, List<Observer> observers) {
        portfolio
                .baskets()
                .forEach(basket ->
                        levelsOf(basket.index()).open(portfolio.dates().rebalance()));
        for (LocalDate day : timeline.daysAfter(portfolio.dates())) {
            valuation.advance(day);
            for (Basket basket : portfolio.baskets()) {
                levelsOf(basket.index())
                        .add(
                                day,
                                valuation.returns(
                                        basket,
                                        run.family()
                                                .indices()
                                                .get(basket.index())
                                                .currencies()));
            }
            observers.forEach(observer -> observer.valued(day, portfolio, valuation));
        }
    }

    IndexLevels levelsOf(int index) {
        return requireNonNull(levels.get(index));
    }

    List<StoppedIndex> stopped() {
        return stopped;
    }

    List<String> notices() {
        Map<String, List<String>> rebased = new LinkedHashMap<>();
        levels.forEach((index, chain) -> chain.rebased()
                .ifPresent(how ->
                        rebased.computeIfAbsent(how, key -> new ArrayList<>()).add(run.indexId(index))));
        List<String> all = new ArrayList<>();
        rebased.forEach((how, ids) -> all.add((ids.size() == levels.size() && ids.size() > 1
                        ? "Every index starts "
                        : "Levels of " + String.join(", ", ids) + " start ")
                + how + "."));
        run.wanted().stream()
                .filter(index -> !hasStarted(index))
                .map(run.family().indices()::get)
                .forEach(index -> all.add("Index " + index.id() + " has no levels: its first value date is "
                        + index.history().firstValueDate() + "."));
        all.addAll(notices);
        return all;
    }
}

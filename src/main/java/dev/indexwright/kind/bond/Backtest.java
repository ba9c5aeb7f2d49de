package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.construction.selection.Roster;
import dev.indexwright.holding.StoredPrices;
import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.Journal;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.schedule.RebalancingEvent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a family through its timeline, holding each index's latest portfolio and no other. */
final class Backtest {

    /** Sees the run as it goes. What it is given is valid only during the call. */
    interface Observer {
        default void rebalanced(Chooser.Choice choice, Portfolio portfolio, Valuation opening) {}

        /** A portfolio starts its period, whether it was chosen in this run or in the one that this resumes. */
        default void opened(Portfolio portfolio, Valuation opening) {}

        /** The valuation stands at a close, after any rebalancing, and is about to move to the day. */
        default void opening(LocalDate close, LocalDate day, Portfolio portfolio, Valuation valuation) {}

        default void valued(LocalDate day, Portfolio portfolio, Valuation valuation) {}

        /** Every portfolio has been valued. */
        default void dayEnded(LocalDate day) {}

        /** Its indices are about to be rebalanced. */
        default void closed(Portfolio portfolio, Valuation closing) {}

        /** Its indices still hold it at the run's last close. */
        default void ended(Portfolio portfolio, Valuation closing) {}
    }

    /** A portfolio, with only the indices that still hold it. */
    private record Period(Portfolio portfolio, Valuation valuation) {}

    private final RunContext run;
    private final Timeline timeline;
    private final Journal journal;
    private final SortedMap<Integer, IndexLevels> levels = new TreeMap<>();
    private final List<StoppedIndex> stopped = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    private final Optional<BondState> resumed;
    private final List<Period> periods = new ArrayList<>();
    private final CashBook cash;

    Backtest(RunContext run, Timeline timeline, Journal journal, Optional<BondState> resumed) {
        this.resumed = resumed;
        this.cash = new CashBook(run.family(), resumed);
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
                                resumed.map(state -> new IndexLevels.Resumption(
                                        state.anchorOf(run.indexId(index)),
                                        timeline.firstOnOrAfter(index, state.rebalancing()))))));
    }

    RunResult run(boolean detailed, RunListener listener, Observer observer) {
        List<CommitteeDecision> decisions =
                run.noteDecisions(timeline.rebalancings().get(0).dates().reference(), timeline.end());
        Reporter reporter = new Reporter(run, listener, journal);
        calculate(
                detailed
                        ? List.of(reporter, observer, new LastDay(run, timeline, journal), new BondWatch(run))
                        : List.of(observer),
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

    void calculate(List<Observer> others, RunListener listener) {
        List<Observer> observers =
                Stream.concat(Stream.of(cash), others.stream()).toList();
        List<RebalancingEvent> rebalancings = timeline.rebalancings();
        LocalDate day = rebalancings.get(0).day();
        // What a first rebalancing starts from is in the members table, and no close of the run.
        LocalDate checkpoint = timeline.checkpoint()
                .filter(last ->
                        resumed.isPresent() || last.isAfter(rebalancings.get(0).day()))
                .orElse(LocalDate.MAX);
        Weigher weigher = new Weigher(run);
        Optional<BondState.Outcome> made = resumed.map(BondState::outcome)
                .filter(any -> isAlone(rebalancings.get(0))
                        && rebalancings
                                .get(0)
                                .day()
                                .equals(resumed.orElseThrow().rebalancing()));
        Chooser chooser = new Chooser(
                run, timeline, made.map(BondState.Outcome::roster).or(() -> resumed.map(BondState::roster)));
        notices.addAll(chooser.notices());

        for (int done = 0; done < rebalancings.size(); done++) {
            RebalancingEvent event = rebalancings.get(done);
            value(day, event.day(), observers);
            boolean handsOver = event.day().equals(checkpoint) && (done == 0 || day.isBefore(checkpoint));
            day = event.day();
            close(event.indices(), observers);
            if (done == 0 && made.isPresent()) {
                BondState state = resumed.orElseThrow();
                Portfolio portfolio = chooser.restore(event, state, made.get().baskets());
                open(
                        portfolio,
                        new Valuation(run, portfolio),
                        index -> state.held(run.indexId(index), run.securities()),
                        observers);
                if (handsOver) {
                    handOver(day, () -> state);
                }
            } else {
                Supplier<BondState> state = rebalance(event, chooser, weigher, observers);
                if (handsOver) {
                    handOver(day, state);
                }
            }
            listener.progressed("Calculating", done + 1L, rebalancings.size());
        }
        value(day, timeline.end(), observers);
        periods.forEach(
                period -> observers.forEach(observer -> observer.ended(period.portfolio(), period.valuation())));
        if (stopped.isEmpty() && levels.values().stream().allMatch(IndexLevels::isEmpty)) {
            throw new InputException("no index that was asked for has started by " + timeline.end());
        }
    }

    /** Returns the state from which a later run could go on, which holds until the next rebalancing. */
    private Supplier<BondState> rebalance(
            RebalancingEvent event, Chooser chooser, Weigher weigher, List<Observer> observers) {
        Supplier<Roster.State> before = chooser.state();
        Chooser.Choice choice = chooser.choose(event);
        Portfolio portfolio = weigher.weigh(choice, running(event), index -> cash.of(index, event.day()));
        stopped.addAll(portfolio.stopped());
        Valuation valuation = new Valuation(run, portfolio);
        observers.forEach(observer -> observer.rebalanced(choice, portfolio, valuation));
        open(portfolio, valuation, choice.held()::get, observers);
        return () -> new BondState(
                event.day(),
                before.get(),
                levels.values().stream()
                        .flatMap(chain -> chain.anchorBefore(event.day()).stream())
                        .toList(),
                isAlone(event) && !cash.isWanted()
                        ? BondState.Outcome.of(chooser.state().get(), portfolio)
                        : null,
                cash.on(event.day()));
    }

    /** The function gives the bonds that an index held before. */
    private void open(Portfolio portfolio, Valuation valuation, IntFunction<BitSet> held, List<Observer> observers) {
        if (portfolio.settings().entryPrice() == BondSettings.EntryPrice.ASK) {
            // An index's first members cost nothing.
            valuation.enterAtAsk(
                    portfolio
                            .of(index -> levelsOf(index).hasLevelBefore(valuation.day()))
                            .baskets(),
                    held);
        }
        observers.forEach(observer -> observer.opened(portfolio, valuation));
        portfolio
                .baskets()
                .forEach(basket ->
                        levelsOf(basket.index()).open(portfolio.dates().rebalance()));
        periods.add(new Period(portfolio, valuation));
    }

    private void handOver(LocalDate checkpoint, Supplier<BondState> state) {
        journal.handOver(
                run.indexId(0), StoredPrices.readFrom(timeline.firstDayReadFrom(checkpoint), run.family()), state);
    }

    /** A second rebalancing of one day reads the members as they were before the first, so neither can be skipped. */
    private boolean isAlone(RebalancingEvent event) {
        return timeline.rebalancings().stream()
                        .filter(other -> other.day().equals(event.day()))
                        .count()
                == 1;
    }

    private List<Integer> running(RebalancingEvent event) {
        return timeline.running(event).stream()
                .filter(index -> run.wanted().contains(index) && timeline.hasStarted(index) && !hasStopped(index))
                .toList();
    }

    private void close(List<Integer> indices, List<Observer> observers) {
        periods.forEach(period -> observers.forEach(
                observer -> observer.closed(period.portfolio().of(indices::contains), period.valuation())));
        keepOnly(index -> !indices.contains(index));
    }

    private void keepOnly(IntPredicate indices) {
        periods.replaceAll(period -> new Period(period.portfolio().of(indices), period.valuation()));
        periods.removeIf(period -> period.portfolio().baskets().isEmpty());
    }

    private boolean hasStopped(int index) {
        return stopped.stream().anyMatch(stop -> stop.index().equals(run.indexId(index)));
    }

    /** The days after a rebalancing's, up to another. */
    private void value(LocalDate from, LocalDate to, List<Observer> observers) {
        List<LocalDate> closes = run.family().calendar().businessDays(from, to);
        for (int next = 1; next < closes.size(); next++) {
            LocalDate close = closes.get(next - 1);
            LocalDate day = closes.get(next);
            keepOnly(index -> !day.isAfter(timeline.lastValueDay(index)));
            for (Period period : periods) {
                observers.forEach(observer -> observer.opening(close, day, period.portfolio(), period.valuation()));
                period.valuation().advance(day);
                for (Basket basket : period.portfolio().baskets()) {
                    levelsOf(basket.index())
                            .add(
                                    day,
                                    period.valuation()
                                            .returns(
                                                    basket,
                                                    run.family()
                                                            .indices()
                                                            .get(basket.index())
                                                            .currencies()));
                }
                observers.forEach(observer -> observer.valued(day, period.portfolio(), period.valuation()));
            }
            observers.forEach(observer -> observer.dayEnded(day));
        }
    }

    IndexLevels levelsOf(int index) {
        return requireNonNull(levels.get(index));
    }

    CashBook cash() {
        return cash;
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
        all.addAll(timeline.notStarted(run.wanted()));
        all.addAll(notices);
        return all;
    }
}

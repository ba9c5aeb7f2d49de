package dev.indexwright.kind.equity;

import dev.indexwright.construction.selection.Roster;
import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.Journal;
import dev.indexwright.result.Composition;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes a family through its timeline a day at a time. Every index keeps its members, and those that are valued keep an account too. */
final class EquityBacktest {
    /** Sees the run as it goes. What it is given is valid only during the call. */
    interface Observer {
        /** The indices to weight at a rebalancing, beside those that are valued. */
        default List<Integer> alsoWeights(RebalancingEvent event) {
            return List.of();
        }

        default void chosen(RebalancingEvent event, Roster.Choice choice) {}

        /** The accounts still hold what they did before it. */
        default void weighted(RebalancingEvent event, Allotment allotment) {}

        default void recapped(Composition composition) {}

        /** The day's events have been applied, and the divisor is still that of the open. */
        default void closing(LiveIndex index, Account account) {}

        /** Every index has closed, and none has yet been changed after the close. */
        default void closed() {}

        /** The account is what the index goes on with. */
        default void settled(LiveIndex index, Account account) {}
    }

    private final EquityRun run;
    private final Timeline timeline;
    private final Optional<EquityState> resumed;
    private final Closes closes;
    private final StockChooser chooser;
    private final List<LiveIndex> indices;
    private final Maintenance maintenance;
    private final Recapping recapping;
    private final CloseChecks checks;
    private final Map<LocalDate, List<RebalancingEvent>> rebalancings;
    private final List<StoppedIndex> stopped = new ArrayList<>();
    private final boolean values;
    private BitSet held = new BitSet();
    private int[] heldStocks = new int[0];

    /** How much of the work is done. */
    enum Depth {
        MEMBERS,
        LEVELS,
        /** Levels, with every event in words. */
        EVENTS
    }

    EquityBacktest(EquityRun run, Timeline timeline, Depth depth, Journal journal, Optional<EquityState> resumed) {
        this.run = run;
        this.timeline = timeline;
        this.resumed = resumed;
        this.values = depth != Depth.MEMBERS;
        this.closes = new Closes(run, resumed);
        this.chooser = new StockChooser(run, timeline, closes, resumed.map(EquityState::roster));
        this.indices = IntStream.range(0, run.family().indices().size())
                .mapToObj(index -> open(index, depth))
                .toList();
        this.maintenance = new Maintenance(run, closes, chooser, indices, journal);
        this.recapping = new Recapping(
                run,
                timeline,
                closes,
                chooser,
                resumed.map(EquityState::recappings).orElse(List.of()));
        this.checks = new CloseChecks(run, closes);
        this.rebalancings = timeline.rebalancings().stream().collect(Collectors.groupingBy(RebalancingEvent::day));
        resumed.ifPresent(
                state -> maintenance.additions().waiting().or(run.securities().numbers(state.waiting().stream())));
    }

    private LiveIndex open(int position, Depth depth) {
        Optional<EquityState.Index> stored =
                resumed.map(state -> state.indices().get(position));
        LiveIndex index = new LiveIndex(
                position,
                values && run.wanted().contains(position) && timeline.hasStarted(position)
                        ? Optional.of(new Account(
                                run,
                                closes,
                                position,
                                depth == Depth.EVENTS,
                                stored.map(EquityState.Index::account).orElse(Account.State.EMPTY)))
                        : Optional.empty());
        stored.ifPresent(state -> {
            index.rebalance(
                    state.rebalanced(),
                    run.family().editions().on(state.rebalanced()),
                    chooser.roster().members(position));
            index.newlySpun().or(run.securities().numbers(state.newlySpun().stream()));
        });
        return index;
    }

    Closes closes() {
        return closes;
    }

    List<LiveIndex> indices() {
        return indices;
    }

    List<StoppedIndex> stopped() {
        return stopped;
    }

    void calculate(List<Observer> observers, RunListener listener) {
        List<LocalDate> days =
                run.family().calendar().businessDays(closes.quotes().days().first(), timeline.end());
        LocalDate resumedOn = resumed.map(EquityState::day).orElse(LocalDate.MIN);
        for (int done = 0; done < days.size(); done++) {
            LocalDate day = days.get(done);
            indices.stream()
                    .filter(index -> day.isAfter(timeline.lastValueDay(index.position())))
                    .forEach(LiveIndex::stop);
            closes.advance(day);
            chooser.closed();
            if (values && resumed.isEmpty()) {
                checks.flagUnjudgedRights();
            }
            if (day.isAfter(resumedOn)) {
                trade(observers);
            }
            if (!day.isBefore(resumedOn)) {
                observers.forEach(Observer::closed);
                settle(observers);
            }
            if (rebalancings.containsKey(day) || done == days.size() - 1) {
                listener.progressed("Calculating", done + 1L, days.size());
            }
        }
    }

    private void forEachAccount(BiConsumer<LiveIndex, Account> work) {
        for (LiveIndex index : indices) {
            index.account().filter(any -> index.isRunning()).ifPresent(account -> work.accept(index, account));
        }
    }

    private void trade(List<Observer> observers) {
        maintenance.beforeOpen();
        if (values) {
            BitSet now = new BitSet();
            forEachAccount((index, account) -> now.or(index.members()));
            heldStocks = now.equals(held) ? heldStocks : now.stream().toArray();
            held = now;
            checks.check(heldStocks, run.wanted().get(0));
        }
        forEachAccount((index, account) -> {
            observers.forEach(observer -> observer.closing(index, account));
            account.divisor().close(account.closingValue());
        });
    }

    private void settle(List<Observer> observers) {
        indices.forEach(index -> index.account().ifPresent(Account::afterClose));
        maintenance.afterClose();
        rebalancings.getOrDefault(closes.day(), List.of()).forEach(event -> rebalance(event, observers));
        forEachAccount((index, account) -> {
            recapping.test(index, account).ifPresent(this::stop);
            recapping
                    .apply(index, account)
                    .ifPresent(composition -> observers.forEach(observer -> observer.recapped(composition)));
        });
        forEachAccount((index, account) -> observers.forEach(observer -> observer.settled(index, account)));
    }

    private void stop(StoppedIndex stop) {
        stopped.add(stop);
        indices.get(run.family().position(stop.index())).stop();
    }

    private void rebalance(RebalancingEvent event, List<Observer> observers) {
        Roster.Choice choice = chooser.choose(event);
        List<Integer> running = timeline.running(event);
        running.forEach(index -> indices.get(index)
                .rebalance(
                        event.day(),
                        choice.selection().edition(),
                        choice.members().get(index)));
        observers.forEach(observer -> observer.chosen(event, choice));
        List<Integer> weighted = running.stream()
                .filter(index -> indices.get(index).account().isPresent()
                        || observers.stream()
                                .anyMatch(
                                        observer -> observer.alsoWeights(event).contains(index)))
                .toList();
        if (run.family().listed()) {
            maintenance
                    .additions()
                    .rebalanced(
                            choice.selection(), chooser.pricesOn(event.dates().reference()));
        }
        if (weighted.isEmpty()) {
            return;
        }
        Allotment allotment = new Allotment(run, closes, chooser, choice, weighted, timeline.pricesReach(event.day()));
        observers.forEach(observer -> observer.weighted(event, allotment));
        allotment.stopped().forEach(this::stop);
        allotment
                .indices()
                .forEach((index, now) -> indices.get(index).account().ifPresent(account -> {
                    account.replace(
                            IndexEvent.Type.REBALANCING,
                            now.stocks(),
                            now.shares(),
                            now.factors(),
                            "the rebalancing of " + event.day() + " sets the index shares of "
                                    + Numbers.count(now.stocks().length, "stock"));
                    checks.reportMoves(now.stocks(), index);
                }));
    }

    /** As it stands while observers are told of a close. Empty unless a later run can go on from it. */
    Optional<EquityState> state() {
        if (!indices.stream()
                .allMatch(index -> index.isRunning() && index.account().isPresent())) {
            return Optional.empty();
        }
        Function<BitSet, List<String>> ids =
                stocks -> stocks.stream().mapToObj(run.securities()::firstId).toList();
        return Optional.of(new EquityState(
                closes.day(),
                run.priceDays().first(),
                chooser.roster().state().get(),
                ids.apply(maintenance.additions().waiting()),
                closes.takenUp(),
                recapping.pending(),
                indices.stream()
                        .map(index -> new EquityState.Index(
                                index.rebalanced(),
                                ids.apply(index.newlySpun()),
                                index.account().orElseThrow().state(),
                                null))
                        .toList()));
    }
}

package dev.indexwright.kind.equity;

import static java.util.Objects.requireNonNull;

import dev.indexwright.construction.capping.AppliedCap;
import dev.indexwright.construction.capping.Capping;
import dev.indexwright.construction.weighting.Weighting;
import dev.indexwright.holding.Timeline;
import dev.indexwright.methodology.Edition;
import dev.indexwright.result.CapEffect;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Funnel;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.result.Warning;
import dev.indexwright.schedule.ScheduleRules;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Tests an index's caps on the weights as they stand between rebalancings and, if one fails, caps it again from those. */
final class Recapping {
    private final EquityRun run;
    private final Closes closes;
    private final StockChooser chooser;
    private final Map<LocalDate, RebalancingDates> byTestDay = new HashMap<>();
    private final SortedMap<Integer, Pending> pending = new TreeMap<>();

    /** By index, for a report. A ledger does not keep them. */
    private final Map<Integer, List<CapEffect>> effects = new HashMap<>();

    /**
     * New weights that wait for their day. They lapse if the index is rebalanced first.
     *
     * @param broken the ids of the caps that failed
     */
    record Pending(
            int index,
            LocalDate tested,
            LocalDate rebalanced,
            List<String> broken,
            List<String> ids,
            List<Double> standing,
            List<Double> capped) {}

    Recapping(EquityRun run, Timeline timeline, Closes closes, StockChooser chooser, List<Pending> resumed) {
        this.run = run;
        this.closes = closes;
        this.chooser = chooser;
        resumed.forEach(due -> pending.put(due.index(), due));
        ScheduleRules.dates(
                        run.family().calendar(),
                        run.family().settings().map(EquitySettings::recapping),
                        List.of(),
                        timeline.rebalancings().get(0).day(),
                        timeline.end().plusMonths(2))
                .forEach(dates -> byTestDay.put(dates.pricing(), dates));
    }

    List<Pending> pending() {
        return List.copyOf(pending.values());
    }

    /** After a close. Returns why the index stops, if no weights can meet its caps. */
    Optional<StoppedIndex> test(LiveIndex index, Account account) {
        LocalDate day = closes.day();
        Edition edition = run.family().editions().on(index.rebalanced());
        if (!byTestDay.containsKey(day)
                || account.divisor().value() <= 0
                || edition.capsOn(edition.indices().get(index.position())).isEmpty()) {
            return Optional.empty();
        }
        String id = run.indexId(index.position());
        double[] standing = account.weights();
        Capping outcome = Weighting.capAgain(
                chooser.trial(index.position(), index.rebalanced(), day, closes.quotes()),
                index.position(),
                account.stocks(),
                standing);
        if (outcome instanceof Capping.Infeasible infeasible) {
            run.warnings().add(day, id, "", Warning.Type.STOPPED_INDEX, infeasible.reason());
            return Optional.of(
                    new StoppedIndex(id, day, infeasible.cap().clause().id(), infeasible.reason()));
        }
        Capping.Met met = (Capping.Met) outcome;
        List<String> broken = met.caps().stream()
                .filter(AppliedCap::binds)
                .map(cap -> cap.cap().clause().id())
                .toList();
        if (!broken.isEmpty()) {
            AppliedCap.relaxations(met.caps())
                    .forEach(how -> run.warnings().add(day, id, "", Warning.Type.RELAXED_CAP, how));
            effects.put(
                    index.position(),
                    met.caps().stream()
                            .map(cap -> cap.effect(standing, met.weights()))
                            .toList());
            pending.put(
                    index.position(),
                    new Pending(
                            index.position(),
                            day,
                            index.rebalanced(),
                            broken,
                            Arrays.stream(account.stocks())
                                    .mapToObj(run.securities()::firstId)
                                    .toList(),
                            Arrays.stream(standing).boxed().toList(),
                            Arrays.stream(met.weights()).boxed().toList()));
        }
        return Optional.empty();
    }

    /** After a close. Returns the index as it then stands, if new weights have taken effect. */
    Optional<Composition> apply(LiveIndex index, Account account) {
        int position = index.position();
        Optional<Pending> due = Optional.ofNullable(pending.get(position))
                .filter(waiting -> !dates(waiting).rebalance().isAfter(closes.day()));
        due.ifPresent(any -> pending.remove(position));
        return due.filter(weights -> weights.rebalanced().equals(index.rebalanced()))
                .map(weights -> apply(weights, account));
    }

    private RebalancingDates dates(Pending due) {
        return requireNonNull(byTestDay.get(due.tested()));
    }

    private Composition apply(Pending due, Account account) {
        int[] stocks = account.stocks();
        double[] before = tested(due, due.standing(), stocks);
        double[] after = tested(due, due.capped(), stocks);
        Function<IntToDoubleFunction, double[]> changed = old -> IntStream.range(0, stocks.length)
                .mapToDouble(member ->
                        old.applyAsDouble(stocks[member]) * (before[member] > 0 ? after[member] / before[member] : 1))
                .toArray();
        Holdings held = new Holdings(
                stocks,
                changed.apply(account::shares),
                changed.apply(account::factor),
                before,
                after,
                new double[stocks.length],
                List.of());
        account.replace(
                IndexEvent.Type.RECAPPING,
                stocks,
                held.shares(),
                held.factors(),
                "the weights of " + due.tested() + " are capped again, by " + String.join(" and ", due.broken()));
        return new Composition(
                run.indexId(due.index()),
                run.family()
                        .editions()
                        .on(closes.day())
                        .indices()
                        .get(due.index())
                        .name(),
                dates(due),
                new Funnel("", stocks.length, List.of()),
                held.constituents(run, closes, due.index(), true),
                List.of(),
                effects.getOrDefault(due.index(), List.of()));
    }

    /** Of these stocks; 0 for one that has joined since the test. */
    private double[] tested(Pending due, List<Double> weights, int[] stocks) {
        double[] byStock = new double[run.securities().count()];
        IntStream.range(0, weights.size())
                .forEach(member -> byStock[run.securities().number(due.ids().get(member))] = weights.get(member));
        return Arrays.stream(stocks).mapToDouble(stock -> byStock[stock]).toArray();
    }
}

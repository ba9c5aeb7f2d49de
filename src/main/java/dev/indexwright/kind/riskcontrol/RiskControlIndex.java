package dev.indexwright.kind.riskcontrol;

import dev.indexwright.committee.Ruling;
import dev.indexwright.kind.Chain;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.ReturnType;
import dev.indexwright.time.Validity;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/** Runs a risk control basket on its input series. */
public final class RiskControlIndex {

    private final SeriesMarket market;
    private final List<LocalDate> days;
    private final Map<LocalDate, List<Ruling>> standing = new HashMap<>();

    private RiskControlIndex(SeriesMarket market, List<LocalDate> days) {
        this.market = market;
        this.days = days;
    }

    /** The index at a close. */
    record State(Chain.State chain, VolatilityTarget.State target) {}

    static void run(RiskControlFamily.Basket basket, List<Clause> clauses, IndexRun run) {
        Optional<State> resumed = run.journal().resume(basket.listing().id(), State.class);
        List<LocalDate> all =
                run.days(basket.components().stream().map(InputSeries::id).toList());
        Chain chain = new Chain(basket.listing(), run, resumed.map(State::chain));
        int seed = basket.settings()
                .on(basket.listing().history().firstValueDate())
                .seedDays();
        int start = chain.start(all, seed);
        // A resumed run needs no seed, but may owe the funding of days on which a component had no value.
        int before = resumed.isPresent() ? Math.min(start, run.market().staleLimit(all.get(start)) + 1) : seed;
        RiskControlIndex index = new RiskControlIndex(run.market(), all.subList(start - before, all.size()));
        Problems problems = new Problems();
        List<Leg> legs = basket.components().stream()
                .flatMap(component -> problems.attempt(() -> index.leg(component, basket)).stream())
                .toList();
        problems.throwIfErrors();
        run.market()
                .watch(
                        basket.listing().id(),
                        basket.components().stream().map(InputSeries::id).toList(),
                        index.days,
                        index::holds);
        VolatilityTarget target =
                new VolatilityTarget(basket.listing().id(), legs, index.days, basket.settings(), before);
        target.size(basket.rate(), run.market(), resumed.map(State::target));
        run.results().add(target.track(basket.listing(), chain, clauses));
        chain.handOver(index.days, levels -> new State(levels, target.state()));
    }

    private boolean holds(String component, LocalDate day) {
        return standing.computeIfAbsent(day, market.committee()::standingOn).stream()
                .noneMatch(ruling ->
                        ruling instanceof Ruling.Bar && ruling.decision().id().equalsIgnoreCase(component));
    }

    private Leg leg(InputSeries component, RiskControlFamily.Basket basket) {
        Predicate<LocalDate> held = day -> holds(component.id(), day);
        double[] levels = market.levels(component.id(), days, held);
        market.doubt(component, basket.components(), days, held);
        IntPredicate defersFunding =
                day -> basket.unpublished().on(days.get(day)) == RiskControlFamily.Unpublished.CARRY_EXCESS_RETURN
                        && market.isCarried(component.id(), days.get(day));
        IntToDoubleFunction exitLevel = day -> market.committee().rulings(Ruling.Exit.class).stream()
                .filter(exit -> exit.decision().id().equalsIgnoreCase(component.id()) && !Double.isNaN(exit.price()))
                .filter(exit -> new Validity(days.get(day - 1), days.get(day))
                        .governs(exit.decision().date()))
                .mapToDouble(Ruling::price)
                .findFirst()
                .orElse(levels[day]);
        return new Leg(
                component.id(),
                day -> levels[day],
                exitLevel,
                day -> held.test(days.get(day)),
                component.returnType() != ReturnType.EXCESS,
                defersFunding);
    }
}

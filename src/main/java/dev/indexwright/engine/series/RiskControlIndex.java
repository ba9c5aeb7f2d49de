package dev.indexwright.engine.series;

import dev.indexwright.engine.RunScope;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.methodology.RiskControlFamily;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.ReturnType;
import dev.indexwright.rules.committee.Ruling;
import dev.indexwright.time.Validity;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    public static Track run(RiskControlFamily family, SeriesMarket market, RunScope scope, List<String> notices) {
        RiskControlFamily.Basket basket = family.basket().orElseThrow();
        List<LocalDate> all =
                market.days(basket.components().stream().map(InputSeries::id).toList(), scope.to(), notices);
        Chain chain = new Chain(basket.listing(), market, notices);
        int seed = basket.settings()
                .on(basket.listing().history().firstValueDate())
                .seedDays();
        RiskControlIndex index =
                new RiskControlIndex(market, all.subList(chain.start(all, scope.from(), seed) - seed, all.size()));
        Problems problems = new Problems();
        List<Leg> legs = basket.components().stream()
                .flatMap(component -> problems.attempt(() -> index.leg(component, basket)).stream())
                .toList();
        problems.throwIfErrors();
        return new VolatilityTarget(
                        basket.listing().id(), legs, index.days, basket.settings(), basket.rate(), market, seed)
                .track(basket.listing(), chain, family.clauses());
    }

    private Leg leg(InputSeries component, RiskControlFamily.Basket basket) {
        Predicate<LocalDate> held = day -> standing.computeIfAbsent(day, market.committee()::standingOn).stream()
                .noneMatch(ruling ->
                        ruling instanceof Ruling.Bar && ruling.decision().id().equalsIgnoreCase(component.id()));
        double[] levels = market.levels(component.id(), days, held);
        market.doubt(component, basket.components(), days, held);
        IntPredicate defersFunding =
                day -> basket.unpublished().on(days.get(day)) == RiskControlFamily.Unpublished.CARRY_EXCESS_RETURN
                        && market.isCarried(component.id(), days.get(day));
        IntToDoubleFunction earned = day -> market.committee().rulings(Ruling.Exit.class).stream()
                        .filter(exit ->
                                exit.decision().id().equalsIgnoreCase(component.id()) && !Double.isNaN(exit.price()))
                        .filter(exit -> new Validity(days.get(day - 1), days.get(day))
                                .governs(exit.decision().date()))
                        .mapToDouble(Ruling::price)
                        .findFirst()
                        .orElse(levels[day])
                / levels[day - 1];
        return new Leg(
                component.id(),
                day -> levels[day] / levels[day - 1],
                earned,
                day -> held.test(days.get(day)),
                component.returnType() != ReturnType.EXCESS,
                defersFunding);
    }
}

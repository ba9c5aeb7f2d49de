package dev.indexwright.kind.riskcontrol;

import dev.indexwright.calc.risk.Covariance;
import dev.indexwright.committee.Ruling;
import dev.indexwright.kind.Chain;
import dev.indexwright.kind.DayWorkings;
import dev.indexwright.kind.Track;
import dev.indexwright.kind.Underlying;
import dev.indexwright.kind.riskcontrol.RiskControlFamily.Step;
import dev.indexwright.market.Quote;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.methodology.Listing;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.Exposure;
import dev.indexwright.result.Figure;
import dev.indexwright.result.ReturnType;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The risk control calculation, for a basket or for one underlying. The first days are only for the seed. */
public final class VolatilityTarget {
    /**
     * The calculation at a close.
     *
     * @param fast the short-term covariances
     * @param slow the long-term covariances
     * @param exposures as many as the lag can reach back to, ending with that close's
     */
    public record State(List<List<Double>> fast, List<List<Double>> slow, List<Exposure> exposures) {}

    private final String index;
    private final List<Leg> legs;
    private final List<LocalDate> days;
    private final Dated<RiskControl> settings;
    private final int start;
    private final double[] interest;
    private final List<Exposure> exposures = new ArrayList<>();

    /** The exposures from before the start, in a run that resumes. */
    private int earlier;

    private DayWorkings workings = DayWorkings.NONE;
    private State closing = new State(List.of(), List.of(), List.of());

    public VolatilityTarget(
            String index, List<Leg> legs, List<LocalDate> days, Dated<RiskControl> settings, int start) {
        this.index = index;
        this.legs = legs;
        this.days = days;
        this.settings = settings;
        this.start = start;
        this.interest = new double[days.size()];
    }

    private record Estimate(Close close, double volatility, List<Exposure.Component> components) {}

    /** Works out each close's exposure, from the seed or else from an earlier run's state at the start. */
    public void size(Optional<InterestRate> rate, SeriesMarket market, Optional<State> resumed) {
        this.workings = new TargetWorkings(this, legs, days, settings, rate, market);
        for (int day = legs.stream().anyMatch(Leg::funded) ? 1 : start + 1; day < days.size(); day++) {
            interest[day] = market.interest(rate, days.get(day - 1), days.get(day));
        }
        List<Estimate> estimates = estimate(market, resumed);
        RuleFile.shipped(Quote.RULES)
                .fire(estimates.stream().map(Estimate::close).toList());
        market.committee().rulings(Ruling.Move.class).forEach(move -> checkMove(move, estimates));
        resumed.ifPresent(state -> exposures.addAll(state.exposures()));
        earlier = Math.max(0, exposures.size() - 1);
        for (int day = exposures.size() - earlier; day < estimates.size(); day++) {
            Estimate today = estimates.get(day);
            LocalDate date = days.get(start + day);
            double target = settings.on(date).targetVolatility();
            Exposure held = day == 0 || today.close().rebalances()
                    ? new Exposure(
                            date,
                            index,
                            today.volatility(),
                            target,
                            today.close().leverage(),
                            today.close().capBinds(),
                            date,
                            today.components())
                    : exposures.get(exposures.size() - 1);
            exposures.add(new Exposure(
                    date,
                    index,
                    today.volatility(),
                    target,
                    held.leverage(),
                    held.capBinds(),
                    held.setOn(),
                    held.components()));
        }
    }

    /** At the close on which a run hands over. */
    public State state() {
        int lag = settings.all().stream().mapToInt(RiskControl::lag).max().orElseThrow();
        return new State(
                closing.fast(),
                closing.slow(),
                exposures.subList(Math.max(0, exposures.size() - 1 - lag), exposures.size() - 1));
    }

    /** That of the close of a day from the start on. */
    public Exposure exposureOn(int day) {
        return exposures.get(day - start + earlier);
    }

    private List<Estimate> estimate(SeriesMarket market, Optional<State> resumed) {
        List<double[]> seed = IntStream.rangeClosed(1, resumed.isPresent() ? 0 : start)
                .mapToObj(this::logReturns)
                .toList();
        Covariance fast = resumed.map(state -> new Covariance(state.fast()))
                .orElseGet(
                        () -> new Covariance(seed, settings.on(days.get(start)).shortDecay()));
        Covariance slow = resumed.map(state -> new Covariance(state.slow()))
                .orElseGet(
                        () -> new Covariance(seed, settings.on(days.get(start)).longDecay()));
        List<Ruling.Move> moves = market.committee().rulings(Ruling.Move.class);
        List<Estimate> estimates = new ArrayList<>();
        for (int day = start; day < days.size(); day++) {
            int today = day;
            RiskControl terms = settings.on(days.get(day));
            if (day > start) {
                double[] returns = logReturns(day);
                fast.update(returns, terms.shortDecay());
                slow.update(returns, terms.longDecay());
            }
            if (day == Chain.handOverDay(days)) {
                closing = new State(fast.rows(), slow.rows(), List.of());
            }
            double[] weights =
                    slow.inverseVolatilityWeights(leg -> legs.get(leg).held().test(today));
            double volatility =
                    Math.sqrt(terms.tradingDays() * Math.max(slow.variance(weights), fast.variance(weights)));
            estimates.add(new Estimate(
                    new Close(days.get(day), market.calendar().shift(days.get(day), 1), terms, volatility, moves),
                    volatility,
                    IntStream.range(0, legs.size())
                            .mapToObj(leg -> new Exposure.Component(
                                    legs.get(leg).id(),
                                    weights[leg],
                                    Math.sqrt(terms.tradingDays() * slow.variance(leg))))
                            .toList()));
        }
        return estimates;
    }

    /** A move from a day without a rebalancing would add one. */
    private void checkMove(Ruling.Move move, List<Estimate> estimates) {
        LocalDate date = move.decision().date();
        int day = Collections.binarySearch(days, date) - start;
        boolean inRun = !date.isBefore(days.get(start)) && !date.isAfter(days.get(days.size() - 1));
        if (inRun && (day < 0 || !estimates.get(day).close().isScheduled())) {
            throw move.resolution()
                    .minute()
                    .error(
                            "index " + index + " has no rebalancing on " + date + " to move",
                            "give the rebalancing's date as the date, and its new one as the value");
        }
    }

    private double[] logReturns(int day) {
        return legs.stream()
                .mapToDouble(leg -> {
                    double growth = leg.growth(day) - funding(leg, day);
                    if (growth <= 0) {
                        throw new InputException("index %s cannot be calculated: %s loses all its value on %s"
                                .formatted(index, leg.id(), days.get(day)));
                    }
                    return Math.log(growth);
                })
                .toArray();
    }

    /** The interest that comes off a component's return on a day. */
    double funding(Leg leg, int day) {
        if (!leg.funded() || leg.defersFunding().test(day)) {
            return 0;
        }
        double owed = interest[day];
        for (int missed = day - 1; missed > 0 && leg.defersFunding().test(missed); missed--) {
            owed += interest[missed];
        }
        return owed;
    }

    /** The first days have no exposure that old, and use the start's. */
    Exposure earning(int day) {
        return exposures.get(
                Math.max(0, day - start + earlier - settings.on(days.get(day)).lag()));
    }

    private double excessReturn(int leg, int day) {
        Leg component = legs.get(leg);
        return component.held().test(day - 1) ? component.earned(day) - 1 - funding(component, day) : 0;
    }

    private double exposure(int leg, int day) {
        return earning(day).leverage() * earning(day).components().get(leg).weight();
    }

    private double growth(int day, ReturnType type) {
        double excess = IntStream.range(0, legs.size())
                .mapToDouble(leg -> exposure(leg, day) * excessReturn(leg, day))
                .sum();
        return 1 + excess + (type == ReturnType.TOTAL ? interest[day] : 0);
    }

    public Track track(Listing listing, Chain chain, List<Clause> clauses) {
        List<Underlying> series = listing.publications().stream()
                .map(each -> chain.levels(each, days, start, (day, level) -> level * growth(day, each.returnType())))
                .map(levels -> new Underlying(levels, Underlying.whole(levels).currencyWeights(), this::priceWeights))
                .toList();
        return new Track(
                series,
                List.copyOf(exposures.subList(earlier, exposures.size())),
                date -> days.indexOf(date) < start ? List.of() : figures(days.indexOf(date), clauses),
                workings);
    }

    private Map<String, Double> priceWeights(LocalDate date) {
        int day = Collections.binarySearch(days, date);
        Map<String, Double> weights = new LinkedHashMap<>();
        IntStream.range(0, legs.size())
                .filter(leg -> legs.get(leg).held().test(day))
                .forEach(leg -> weights.put(
                        legs.get(leg).id(), exposure(leg, day) * legs.get(leg).earned(day)));
        return weights;
    }

    private List<Figure> figures(int day, List<Clause> clauses) {
        Function<Step, String> rule = step -> Clause.quote(clauses, step);
        List<Figure> figures = new ArrayList<>();
        if (day > start) {
            Exposure used = earning(day);
            figures.add(new Figure(
                    "leverage in use, set on " + used.setOn(), used.leverage(), rule.apply(Step.TWO_DAY_LAG)));
            for (int leg = 0; leg < legs.size(); leg++) {
                String id = legs.get(leg).id();
                figures.add(new Figure(
                        id + " weight in use", used.components().get(leg).weight(), ""));
                figures.add(new Figure(
                        id + " excess return",
                        excessReturn(leg, day),
                        legs.get(leg).funded() ? rule.apply(Step.EQUITY_EXCESS_RETURN) : ""));
                figures.add(new Figure(
                        id + " contribution",
                        exposure(leg, day) * excessReturn(leg, day),
                        "leverage x weight x excess return"));
            }
            figures.add(new Figure("interest", interest[day], rule.apply(Step.TOTAL_RETURN)));
        }
        Exposure now = exposureOn(day);
        for (Exposure.Component component : now.components()) {
            boolean first = component.equals(now.components().get(0));
            figures.add(new Figure(
                    component.id() + " volatility",
                    component.volatility(),
                    first ? rule.apply(day == start ? Step.VARIANCE_SEED : Step.EWMA) : ""));
            figures.add(new Figure(
                    component.id() + " weight at the close",
                    component.weight(),
                    first ? rule.apply(Step.INVERSE_VOLATILITY_WEIGHTS) : ""));
        }
        figures.add(new Figure("realized volatility", now.realizedVolatility(), rule.apply(Step.REALIZED_VOLATILITY)));
        figures.add(new Figure(
                "leverage at the close" + (now.capBinds() ? ", capped" : ""),
                now.leverage(),
                rule.apply(now.capBinds() ? Step.LEVERAGE_CAP : Step.VOLATILITY_TARGET)));
        return figures;
    }
}

package dev.indexwright.kind.variant;

import dev.indexwright.kind.Chain;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Track;
import dev.indexwright.kind.Underlying;
import dev.indexwright.kind.riskcontrol.Leg;
import dev.indexwright.kind.riskcontrol.RiskControl;
import dev.indexwright.kind.riskcontrol.VolatilityTarget;
import dev.indexwright.market.Conversion;
import dev.indexwright.market.Series;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.Figure;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out one variant from its underlying. */
public final class VariantIndex {

    private final Variant variant;
    private final Underlying underlying;
    private final SeriesMarket market;
    private final Conversion rates;
    private final List<LocalDate> days;
    private final Chain chain;
    private final Map<LocalDate, List<Figure>> figures = new HashMap<>();

    /** A variant at a close. Only a hedge has closes to look back to, and only a volatility target has covariances. */
    record State(Chain.State chain, List<Hedge.Close> hedge, VolatilityTarget.@Nullable State target) {}

    private VariantIndex(Variant variant, Underlying underlying, IndexRun run, Chain chain) {
        this.variant = variant;
        this.underlying = underlying;
        this.market = run.market();
        this.rates = run.conversion();
        this.days = List.copyOf(underlying.series().levels().keySet());
        this.chain = chain;
    }

    static void run(Variant variant, IndexRun run) {
        Optional<State> resumed = run.journal().resume(variant.id(), State.class);
        Chain chain = new Chain(variant.listing(), run, resumed.map(State::chain));
        int seed = resumed.isPresent() ? 0 : variant.daysOfHistory();
        Optional<Underlying> underlying = variant.source() instanceof Variant.Calculated index
                ? run.results().find(index.index(), index.currency(), index.returnType())
                : Optional.of(given(((Variant.Given) variant.source()).series(), run, chain, seed));
        underlying.ifPresentOrElse(
                series -> run.results().add(new VariantIndex(variant, series, run, chain).track(seed, resumed)),
                () -> run.results()
                        .notice("Variant " + variant.id() + " has no levels, because its underlying has none."));
    }

    /** A series of the data on the calendar's days, from as early as the variant on it can need. */
    private static Underlying given(InputSeries series, IndexRun run, Chain chain, int seed) {
        SeriesMarket market = run.market();
        List<LocalDate> all = run.days(List.of(series.id()));
        List<LocalDate> days = all.subList(chain.start(all, seed) - seed, all.size());
        double[] values = market.levels(series.id(), days, day -> true);
        market.doubt(series, List.of(), days, day -> true);
        market.watch("", List.of(series.id()), days, (id, day) -> true);
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        IntStream.range(0, values.length).forEach(day -> levels.put(days.get(day), values[day]));
        return Underlying.whole(
                new LevelSeries(series.id(), series.id(), "", series.currency(), series.returnType(), levels));
    }

    private Track track(int seed, Optional<State> resumed) {
        int start = chain.start(days, seed);
        VariantFormula latest = variant.formula().latest();
        if (latest instanceof VariantFormula.Targeted target) {
            return targeted(target, days.subList(start - seed, days.size()), seed, resumed.map(State::target));
        }
        Hedge hedge = new Hedge(
                underlying,
                variant.publication().currency(),
                market.calendar(),
                rates,
                resumed.map(State::hedge).orElse(List.of()));
        LevelSeries series = latest instanceof VariantFormula.FairValue fair
                ? fairValue(fair, start)
                : chain.levels(variant.publication(), days, start, (day, level) -> next(day, level, hedge));
        chain.handOver(days, levels -> new State(levels, hedge.closes(), null));
        Underlying whole = Underlying.whole(series);
        Underlying result = latest instanceof VariantFormula.Hedged
                ? whole
                : new Underlying(
                        series,
                        day -> currencyWeights(
                                day,
                                variant.formula().on(day) instanceof VariantFormula.Geared geared
                                        ? geared.exposure()
                                        : 1),
                        whole.priceWeights());
        return new Track(
                List.of(result),
                List.of(),
                day -> figures.getOrDefault(day, List.of()),
                new VariantWorkings(variant, underlying, market, rates, hedge, chain.scaleOf(variant.publication())));
    }

    private Track targeted(
            VariantFormula.Targeted target, List<LocalDate> used, int seed, Optional<VolatilityTarget.State> resumed) {
        IntToDoubleFunction level = day -> underlying.series().on(used.get(day));
        Leg leg = new Leg(
                underlying.series().index(),
                level,
                level,
                day -> true,
                underlying.series().returnType() != ReturnType.EXCESS,
                day -> false);
        Dated<RiskControl> settings = variant.formula().map(formula -> ((VariantFormula.Targeted) formula).settings());
        VolatilityTarget sizing = new VolatilityTarget(variant.id(), List.of(leg), used, settings, seed);
        sizing.size(target.rate(), market, resumed);
        Track track = sizing.track(variant.listing(), chain, List.of());
        chain.handOver(used, levels -> new State(levels, List.of(), sizing.state()));
        Underlying own = track.series().get(0);
        Function<LocalDate, Map<String, Double>> currencies = day -> currencyWeights(
                day, sizing.exposureOn(Collections.binarySearch(used, day)).leverage());
        return new Track(
                List.of(new Underlying(own.series(), currencies, own.priceWeights())),
                track.exposures(),
                track.figures(),
                track.workings());
    }

    /** A multiple of the underlying has that multiple of its currencies, and the rest is cash in the underlying's own. */
    private Map<String, Double> currencyWeights(LocalDate day, double multiple) {
        Map<String, Double> weights = new TreeMap<>(underlying.currencyWeights().apply(day));
        weights.replaceAll((currency, weight) -> multiple * weight);
        if (multiple != 1) {
            weights.merge(underlying.series().currency(), 1 - multiple, Double::sum);
        }
        return weights;
    }

    private double next(int position, double level, Hedge hedge) {
        LocalDate day = days.get(position);
        LocalDate previous = days.get(position - 1);
        List<Figure> used = figures.computeIfAbsent(day, key -> new ArrayList<>());
        double growth = Underlying.growth(underlying.series(), day);
        used.add(new Figure(
                "growth of " + underlying.series().index(), growth, "today's level over the previous one, called u"));
        VariantFormula formula = variant.formula().on(day);
        if (formula instanceof VariantFormula.Geared geared) {
            double interest = market.interest(geared.rate(), previous, day);
            used.add(new Figure(
                    "interest",
                    interest,
                    "i; the growth is 1 + %s (u - 1) + %s i"
                            .formatted(Numbers.exact(geared.exposure()), Numbers.exact(geared.cash()))));
            return level * (1 + geared.exposure() * (growth - 1) + geared.cash() * interest);
        }
        if (formula instanceof VariantFormula.Decrement decrement) {
            double fee = decrement.fee() * ChronoUnit.DAYS.between(previous, day) / decrement.daysInYear();
            used.add(new Figure(
                    "fee", fee, "taken off by the method '" + decrement.method().keyword() + "'"));
            return switch (decrement.method()) {
                case MULTIPLY -> level * growth * (1 - fee);
                case SUBTRACT -> level * (growth - fee);
                case POINTS -> level * growth - fee;
            };
        }
        if (formula instanceof VariantFormula.Hedged hedged) {
            return hedge.next(previous, level, day, hedged.reset(), used);
        }
        String from = underlying.series().currency();
        String to = variant.publication().currency();
        double currency = rates.spot(from, to, day) / rates.spot(from, to, previous);
        used.add(new Figure("growth of " + from + " in " + to, currency, "x; the growth is u x"));
        return level * growth * currency;
    }

    /** Not chained: each day starts from the underlying's own previous level. */
    private LevelSeries fairValue(VariantFormula.FairValue formula, int start) {
        LevelSeries parent = underlying.series();
        LevelSeries series =
                chain.unchained(variant.publication(), days, start, parent.on(days.get(start)), position -> {
                    LocalDate day = days.get(position);
                    double adjustment = 0;
                    for (Map.Entry<String, Double> constituent :
                            underlying.priceWeights().apply(day).entrySet()) {
                        Optional<Series> factors = market.find(constituent.getKey() + formula.suffix());
                        if (factors.isPresent()) {
                            double factor = factor(factors.get(), constituent.getKey() + formula.suffix(), day);
                            figures.computeIfAbsent(day, key -> new ArrayList<>())
                                    .add(new Figure(constituent.getKey() + " factor", factor, ""));
                            adjustment += constituent.getValue() * (factor - 1);
                        }
                    }
                    return Math.max(0, parent.on(day) + parent.on(days.get(position - 1)) * adjustment);
                });
        if (figures.isEmpty() && series.levels().size() > 1) {
            throw new InputException(
                    "variant " + variant.id() + " has no factors: no series is named after a constituent of "
                            + parent.index() + " followed by '" + formula.suffix() + "'");
        }
        return series;
    }

    private double factor(Series factors, String id, LocalDate day) {
        Double factor = factors.values().get(day);
        if (factor == null) {
            market.warnings()
                    .add(day, variant.id(), id, Warning.Type.MISSING_DATA, "no factor, so the price is not adjusted");
        } else if (factor <= 0) {
            throw new InputException(
                    factors.location(day), "a fair value factor must be above zero; 1 leaves a price as it is");
        }
        if (factor != null && Quantity.LEVEL.isJump(1, factor, 0)) {
            market.warnings()
                    .add(
                            day,
                            variant.id(),
                            id,
                            Warning.Type.WRONG_UNIT,
                            "a factor of " + Numbers.exact(factor)
                                    + " is far from 1, which leaves a price as it is; it is used as it is");
        }
        return factor == null ? 1 : factor;
    }
}

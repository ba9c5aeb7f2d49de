package dev.indexwright.kind.volatility;

import dev.indexwright.calc.risk.Black;
import dev.indexwright.kind.Proof;
import dev.indexwright.kind.volatility.VolatilityFamily.BadQuotes;
import dev.indexwright.kind.volatility.VolatilityFamily.Model;
import dev.indexwright.kind.volatility.VolatilityFamily.Settings;
import dev.indexwright.kind.volatility.calc.VarianceSwap;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.result.Figure;
import dev.indexwright.result.OptionStrip;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.Moment;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One expiry's variance, from the options that the rules let in. */
final class TermVariance {

    /** A forward found by parity can miss a strike that it equals by a rounding error. */
    private static final double SAME_STRIKE = 1e-12;

    private final ForwardTerms terms;
    private final VarianceSwap swap;
    private final double centralStrike;
    private final List<StripOption> options = new ArrayList<>();
    private final List<VarianceSwap.Point> points = new ArrayList<>();

    TermVariance(
            RuleFile rules,
            Settings settings,
            double years,
            ForwardTerms terms,
            List<OptionQuote> quotes,
            ToDoubleFunction<OptionQuote> givenDelta,
            Predicate<OptionQuote> waived) {
        this.terms = terms;
        this.swap = new VarianceSwap(years, terms.forward(), terms.numeraire(), settings.model() == Model.EQUITY);
        this.centralStrike = quotes.stream()
                .mapToDouble(terms::strike)
                .filter(strike -> strike <= terms.forward() * (1 + SAME_STRIKE))
                .max()
                .orElseThrow(() -> new NoLevel("its lower wing is missing: every strike is above the forward, "
                        + Numbers.fixed(terms.forward(), 4)));
        StripOption.Strip strip =
                new StripOption.Strip(centralStrike, settings.deltaCutOff(), settings.zeroBidsInARow());
        for (boolean calls : List.of(false, true)) {
            List<OptionQuote> outward = quotes.stream()
                    .filter(quote -> terms.isCall(quote) == calls)
                    .sorted(Comparator.comparingDouble(quote -> (calls ? 1 : -1) * terms.strike(quote)))
                    .toList();
            addWing(outward, calls, strip, givenDelta, waived);
        }
        rules.fire(options);
        options.sort(Comparator.comparingDouble(StripOption::getStrike));
        options.stream()
                .filter(option -> option.isRejected() && settings.badQuotes() == BadQuotes.NO_LEVEL)
                .findFirst()
                .ifPresent(option -> {
                    throw new NoLevel("the " + name(option) + " at "
                            + option.quote().location() + " cannot be used, by rule " + option.leftOut());
                });
        usedByStrike().forEach((strike, used) -> points.add(new VarianceSwap.Point(strike, premium(strike, used))));
        checkStrip();
    }

    private SortedMap<Double, List<StripOption>> usedByStrike() {
        return options.stream()
                .filter(option -> option.leftOut().isEmpty())
                .collect(Collectors.groupingBy(StripOption::getStrike, TreeMap::new, Collectors.toList()));
    }

    /** The variance times the years, as a formula. */
    Term prove(Proof proof, String term, Term years) {
        return new VarianceProof(proof, term, swap).totalVariance(years, usedByStrike(), centralStrike);
    }

    private void addWing(
            List<OptionQuote> outward,
            boolean calls,
            StripOption.Strip strip,
            ToDoubleFunction<OptionQuote> givenDelta,
            Predicate<OptionQuote> waived) {
        int run = 0;
        int longest = 0;
        for (OptionQuote quote : outward) {
            double strike = terms.strike(quote);
            boolean inWing = calls ? strike > centralStrike : strike < centralStrike;
            double delta = givenDelta.applyAsDouble(quote);
            if (Double.isNaN(delta)
                    && inWing
                    && strip.deltaCutOff() > 0
                    && quote.bid() >= 0
                    && quote.bid() <= quote.ask()) {
                delta = new Black(terms.forward(), strike, calls).deltaAt(quote.mid() / terms.numeraire());
            }
            options.add(new StripOption(quote, strike, calls, strip, delta, longest, waived.test(quote)));
            run = inWing && quote.bid() == 0 ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
    }

    /** At the central strike it is the mean of the two sides, and put-call parity supplies one that is not quoted. */
    private double premium(double strike, List<StripOption> used) {
        double mean = used.stream()
                .mapToDouble(option -> option.quote().mid())
                .average()
                .orElseThrow();
        boolean oneSided = strike == centralStrike
                && used.stream().map(StripOption::isCall).distinct().count() == 1;
        return oneSided
                ? mean + (used.get(0).isCall() ? -1 : 1) * terms.numeraire() * (terms.forward() - strike) / 2
                : mean;
    }

    private void checkStrip() {
        boolean lower = points.stream().noneMatch(point -> point.strike() < centralStrike);
        if (lower || points.stream().noneMatch(point -> point.strike() > centralStrike)) {
            throw new NoLevel("its " + (lower ? "lower" : "upper") + " wing is missing: no option is left "
                    + (lower ? "below" : "above") + " the central strike, " + Numbers.fixed(centralStrike, 4));
        }
        if (points.stream().noneMatch(point -> point.strike() == centralStrike)) {
            throw new NoLevel("it has no sound quote at the central strike, " + Numbers.fixed(centralStrike, 4));
        }
        if (!(variance() >= 0 && Double.isFinite(variance()))) {
            throw new NoLevel("its variance is negative");
        }
    }

    double years() {
        return swap.years();
    }

    double variance() {
        return swap.variance(points, centralStrike);
    }

    /** What stood in for missing data, and the bad quotes that were done without. */
    List<String> fallbacks() {
        return Stream.concat(
                        terms.estimated().stream(),
                        options.stream()
                                .filter(StripOption::isRejected)
                                .map(option -> "the " + name(option) + " is left out by rule " + option.leftOut()))
                .toList();
    }

    OptionStrip strip(LocalDate day, String underlying, Moment expiry) {
        return new OptionStrip(
                day,
                underlying,
                expiry.toString(),
                swap.forward(),
                variance(),
                IntStream.range(0, points.size())
                        .mapToObj(at -> new OptionStrip.Strike(
                                points.get(at).strike(), points.get(at).premium(), swap.contribution(points, at)))
                        .toList());
    }

    /** Each name starts with the term's. */
    List<Figure> figures(String term, Function<VolatilityFamily.Step, String> rule) {
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure(term + " years", swap.years(), ""),
                new Figure(term + " forward", swap.forward(), String.join("; ", terms.estimated())),
                new Figure(term + (swap.lognormal() ? " discount" : " annuity"), swap.numeraire(), ""),
                new Figure(term + " central strike", centralStrike, rule.apply(VolatilityFamily.Step.OUT_OF_THE_MONEY)),
                new Figure(term + " strikes used", points.size(), "")));
        for (int at = 0; at < points.size(); at++) {
            VarianceSwap.Point point = points.get(at);
            figures.add(new Figure(
                    term + " strike " + shortly(point.strike()),
                    swap.contribution(points, at),
                    "contribution of a premium of " + shortly(point.premium()) + " over a width of "
                            + shortly(VarianceSwap.width(points, at))));
        }
        options.stream()
                .filter(option -> !option.leftOut().isEmpty())
                .forEach(option -> figures.add(
                        new Figure(term + " " + name(option), Double.NaN, "left out by rule " + option.leftOut())));
        figures.add(new Figure(
                term + " correction",
                -swap.correction(centralStrike),
                "for the gap between the forward and the central strike"));
        figures.add(new Figure(term + " variance", variance(), rule.apply(VolatilityFamily.Step.VARIANCE)));
        return figures;
    }

    private static String name(StripOption option) {
        return Numbers.exact(option.quote().strike()) + " "
                + option.quote().type().keyword();
    }

    private static String shortly(double value) {
        return new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
    }
}

package dev.indexwright.kind.volatility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.Ruling;
import dev.indexwright.kind.Proof;
import dev.indexwright.kind.volatility.VolatilityFamily.Step;
import dev.indexwright.kind.volatility.calc.VarianceSwap;
import dev.indexwright.methodology.Clause;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.result.Figure;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.time.Moment;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** One underlying's options on one day. Each expiry's variance is worked out once, for all the horizons that use it. */
final class OptionDay {

    private static final double DAYS_IN_YEAR = 365;

    private final VolatilityFamily family;
    private final VolatilityFamily.Settings settings;
    private final OptionData data;
    private final RuleFile rules;
    private final String underlying;
    private final LocalDate day;
    private final double spotSpread;
    private final OptionDecisions decisions;
    private final List<OptionQuote> quotes;
    private final List<Expiry> expiries;
    private final Map<Integer, Horizon> horizons = new HashMap<>();
    private final SortedMap<Moment, TermVariance> variances = new TreeMap<>();

    OptionDay(
            VolatilityFamily family,
            OptionData data,
            RuleFile rules,
            Committee committee,
            String underlying,
            LocalDate day,
            double spotSpread) {
        this.family = family;
        this.settings = family.settings().on(day);
        this.data = data;
        this.rules = rules;
        this.underlying = underlying;
        this.day = day;
        this.spotSpread = spotSpread;
        this.decisions = new OptionDecisions(committee, underlying, day);
        this.quotes = data.quotes(underlying, day).stream()
                .filter(quote -> !decisions.stands(Ruling.Bar.class, quote))
                .map(decisions::repriced)
                .toList();
        Moment now = quotes.stream()
                .map(OptionQuote::quoted)
                .max(Comparator.naturalOrder())
                .orElse(new Moment(day, null));
        this.expiries = quotes.stream()
                .map(OptionQuote::expiry)
                .distinct()
                .map(expiry -> new Expiry(
                        expiry,
                        now.daysUntil(expiry),
                        settings.rollDays(),
                        decisions.stands(Ruling.Bar.class, expiry),
                        decisions.stands(Ruling.Waiver.class, expiry)))
                .toList();
        family.indices().forEach(index -> horizons.computeIfAbsent(index.horizonDays(), Horizon::new));
        rules.fire(Stream.concat(expiries.stream(), horizons.values().stream()).toList());
    }

    Horizon horizon(VolatilityFamily.Index index) {
        return requireNonNull(horizons.get(index.horizonDays()));
    }

    /** Throws {@link NoLevel}. */
    double level(VolatilityFamily.Index index) {
        List<Expiry> terms = horizon(index).terms();
        if (terms.isEmpty()) {
            long usable = expiries.stream()
                    .filter(expiry -> expiry.dropped().isEmpty())
                    .count();
            throw new NoLevel(
                    usable == 0
                            ? underlying + " has no expiry that can be used"
                            : underlying + " has a single expiry that can be used, and two are needed");
        }
        TermVariance near = variance(terms.get(0));
        TermVariance next = variance(terms.get(terms.size() - 1));
        double weight = nearWeight(index);
        double variance = (weight * near.years() * near.variance() + (1 - weight) * next.years() * next.variance())
                / (index.horizonDays() / DAYS_IN_YEAR);
        if (variance < 0) {
            throw new NoLevel("the variance is negative once it is extrapolated to the horizon");
        }
        return (settings.model() == VolatilityFamily.Model.EQUITY ? 100 : 1) * Math.sqrt(variance);
    }

    /** For an index that has a level. */
    void prove(VolatilityFamily.Index index, Proof proof) {
        proof.note(
                "The options are those that the rules let in, and the forwards are as the calculation found them. 'explain' says which options were left out.");
        List<Expiry> terms = horizon(index).terms();
        Term horizon = proof.input("Days to the horizon", index.horizonDays(), CellStyle.PLAIN);
        List<Term> days = new ArrayList<>();
        List<Term> totals = new ArrayList<>();
        for (Expiry expiry : terms) {
            String term = days.isEmpty() ? "Near term" : "Next term";
            days.add(proof.input("Days to " + expiry.moment(), expiry.getDays(), CellStyle.DECIMAL));
            totals.add(variance(expiry)
                    .prove(
                            proof,
                            term,
                            proof.step(
                                    term + " years", days.get(days.size() - 1).over(DAYS_IN_YEAR), CellStyle.DECIMAL)));
        }
        Term total = totals.get(0);
        if (terms.size() > 1) {
            Term weight = proof.step(
                    "Near term weight",
                    days.get(1).minus(horizon).over(days.get(1).minus(days.get(0))),
                    CellStyle.DECIMAL);
            total = weight.times(totals.get(0)).plus(Term.of(1).minus(weight).times(totals.get(1)));
        }
        Term volatility = proof.step("Variance to the horizon", total.over(horizon.over(DAYS_IN_YEAR)), CellStyle.LEVEL)
                .root();
        String currency = proof.currencies().get(0);
        proof.level(
                currency,
                proof.steps(currency).get(0),
                settings.model() == VolatilityFamily.Model.EQUITY ? Term.of(100).times(volatility) : volatility);
    }

    private double nearWeight(VolatilityFamily.Index index) {
        List<Expiry> terms = horizon(index).terms();
        return VarianceSwap.nearWeight(
                terms.get(0).getDays(), terms.get(terms.size() - 1).getDays(), index.horizonDays());
    }

    private TermVariance variance(Expiry expiry) {
        try {
            return variances.computeIfAbsent(expiry.moment(), moment -> {
                List<OptionQuote> strip = quotes.stream()
                        .filter(quote -> quote.expiry().equals(moment))
                        .toList();
                double years = expiry.getDays() / DAYS_IN_YEAR;
                ForwardTerms terms = new ForwardTerms(
                        settings.model(),
                        settings.underlying(underlying),
                        years,
                        data.forward(underlying, day, moment),
                        spotSpread,
                        strip);
                return new TermVariance(
                        rules,
                        settings,
                        years,
                        terms,
                        strip,
                        data::delta,
                        quote -> decisions.stands(Ruling.Waiver.class, quote));
            });
        } catch (NoLevel e) {
            throw new NoLevel("the expiry " + expiry.moment() + " has no variance, because " + e.getMessage());
        }
    }

    /** Those that have been asked for, by expiry. */
    SortedMap<Moment, TermVariance> variances() {
        return variances;
    }

    /** As far as the calculation gets; if it gives no level, the last figure says why. */
    List<Figure> figures(VolatilityFamily.Index index) {
        Function<Step, String> rule = step -> Clause.quote(family.clauses(), step);
        List<Expiry> terms = horizon(index).terms();
        List<Figure> figures = new ArrayList<>();
        for (Expiry expiry : expiries) {
            String unused = expiry.dropped().isEmpty()
                    ? "not the near or the next term"
                    : "dropped by rule " + expiry.dropped();
            figures.add(new Figure(
                    "days to " + expiry.moment(),
                    expiry.getDays(),
                    terms.contains(expiry) ? rule.apply(Step.NEAR_AND_NEXT_TERM) : unused));
        }
        try {
            terms.forEach(expiry -> figures.addAll(
                    variance(expiry).figures(expiry.equals(terms.get(0)) ? "near term" : "next term", rule)));
            double level = level(index);
            figures.add(new Figure(
                    "near term weight",
                    nearWeight(index),
                    horizon(index).isExtrapolated() ? "extrapolated" : rule.apply(Step.INTERPOLATION)));
            figures.add(new Figure("level", level, ""));
        } catch (NoLevel e) {
            figures.add(new Figure("level", Double.NaN, "none: " + e.getMessage()));
        }
        return figures;
    }
}

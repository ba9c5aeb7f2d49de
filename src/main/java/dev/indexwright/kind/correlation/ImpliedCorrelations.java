package dev.indexwright.kind.correlation;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.correlation.CorrelationFamily.Pair;
import dev.indexwright.kind.correlation.calc.ImpliedCorrelation;
import dev.indexwright.market.WarningLog;
import dev.indexwright.plausibility.Plausibility;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.PairDay;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each pair its implied correlation: from its own quote, or else from the shift of the closest quoted pair. */
final class ImpliedCorrelations {

    private static final double POINTS = 100;
    private static final double DAYS_IN_YEAR = 365;

    private final List<Pair> pairs;
    private final CorrelationData data;
    private final Episodes episodes;
    private final int termDays;
    private final Plausibility plausibility;
    private final Map<Pair, NavigableMap<LocalDate, Double>> histories = new HashMap<>();
    private final RuleFile rules = RuleFile.shipped(Coverage.RULES);
    private final Map<String, ImpliedQuote> chosen = new HashMap<>();
    private final Map<Set<Pair>, Map<String, Proxy>> proxies = new HashMap<>();

    ImpliedCorrelations(CorrelationFamily family, CorrelationData data, Episodes episodes, WarningLog warnings) {
        this.pairs = family.pairs();
        this.plausibility = warnings.plausibility();
        this.data = data;
        this.termDays = family.settings().impliedTermDays();
        this.episodes = episodes;
        List<QuotedTerm> terms = new ArrayList<>();
        data.quotes().forEach((name, quotes) -> {
            Optional<Pair> known = pairs.stream()
                    .filter(pair -> pair.id().equalsIgnoreCase(name)
                            || pair.reversed().id().equalsIgnoreCase(name))
                    .findFirst();
            if (known.isEmpty()) {
                warnings.add(
                        null,
                        "",
                        name,
                        Warning.Type.INPUT,
                        quotes.get(0).location() + ": the study has no such pair, so its quotes are ignored");
            }
            known.ifPresent(pair -> quotes.forEach(quote -> {
                long days = ChronoUnit.DAYS.between(quote.date(), quote.expiry());
                terms.add(new QuotedTerm(
                        pair.id() + quote.date(),
                        days,
                        Math.abs(days - family.settings().impliedTermDays()),
                        quote));
            }));
        });
        for (QuotedTerm.Chosen choice : rules.conclude(terms, QuotedTerm.Chosen.class)) {
            ImpliedQuote other =
                    chosen.put(choice.term().subject(), choice.term().quote());
            if (other != null && other.value() != choice.term().quote().value()) {
                throw new InputException(
                        other.location(),
                        "this pair is also quoted the other way round at "
                                + choice.term().quote().location() + ", with another value");
            }
        }
    }

    /** Flags the quotes that are dated within a run but on none of its days. */
    void flagUnused(List<LocalDate> days, LocalDate upTo) {
        chosen.values().stream()
                .filter(quote -> !quote.date().isBefore(days.get(0))
                        && !quote.date().isAfter(upTo)
                        && Collections.binarySearch(days, quote.date()) < 0)
                .sorted(Comparator.comparing(ImpliedQuote::date).thenComparing(ImpliedQuote::pair))
                .forEach(quote -> episodes.add(
                        quote.date(),
                        quote.pair(),
                        Warning.Type.INPUT,
                        "its quote is not used, because the day is not a business day with prices"));
    }

    /** A row for each pair that has either correlation on the day. */
    List<PairDay> on(LocalDate day, ToDoubleFunction<Pair> historical) {
        Map<Pair, Double> quoted = new LinkedHashMap<>();
        Map<String, Double> shifts = new HashMap<>();
        for (Pair pair : pairs) {
            Optional.ofNullable(chosen.get(pair.id() + day))
                    .map(quote -> implied(pair, quote))
                    .filter(Double::isFinite)
                    .ifPresent(implied -> {
                        quoted.put(pair, implied);
                        NavigableMap<LocalDate, Double> history =
                                histories.computeIfAbsent(pair, key -> new TreeMap<>());
                        history.put(day, Math.rint(POINTS * POINTS * implied) / POINTS);
                        plausibility.check(pair.id(), Quantity.CORRELATION, history, day);
                        shifts.put(pair.id(), ImpliedCorrelation.shift(historical.applyAsDouble(pair), implied));
                    });
        }
        shifts.values().removeIf(shift -> shift.isNaN());
        Map<String, Proxy> standIns = proxies.computeIfAbsent(
                quoted.keySet().stream()
                        .filter(pair -> shifts.containsKey(pair.id()))
                        .collect(Collectors.toSet()),
                this::chooseProxies);
        List<PairDay> rows = new ArrayList<>();
        for (Pair pair : pairs) {
            double past = historical.applyAsDouble(pair);
            Proxy proxy = standIns.get(pair.id());
            if (quoted.containsKey(pair)) {
                rows.add(row(
                        day,
                        pair,
                        past,
                        quoted.get(pair),
                        requireNonNull(chosen.get(pair.id() + day)).form().keyword()));
            } else if (!Double.isNaN(past) && proxy != null) {
                episodes.add(
                        day,
                        pair.id(),
                        Warning.Type.ESTIMATED,
                        "it is not quoted, so it takes the shift of " + proxy.quoted() + ": " + proxy.why());
                rows.add(row(
                        day,
                        pair,
                        past,
                        ImpliedCorrelation.shifted(past, requireNonNull(shifts.get(proxy.quoted()))),
                        "proxy:" + proxy.quoted()));
            } else if (!Double.isNaN(past)) {
                noteWhyNoProxy(day, pair, !shifts.isEmpty());
                rows.add(row(day, pair, past, Double.NaN, ""));
            }
        }
        return rows;
    }

    private void noteWhyNoProxy(LocalDate day, Pair pair, boolean othersAreQuoted) {
        if (othersAreQuoted) {
            episodes.add(
                    day,
                    pair.id(),
                    Warning.Type.MISSING_DATA,
                    "it is not quoted, and has no proxy, because the assets table does not describe both it and a quoted pair");
        }
    }

    private PairDay row(LocalDate day, Pair pair, double historical, double implied, String source) {
        if (Math.abs(implied) > 1 + 1e-9) {
            episodes.add(
                    day,
                    pair.id(),
                    Warning.Type.OUT_OF_RANGE,
                    "its implied correlation is outside -100 to 100, and is reported as it is");
        }
        return new PairDay(
                day,
                pair.id(),
                POINTS * historical,
                POINTS * implied,
                source,
                POINTS * (implied - historical),
                ImpliedCorrelation.shift(historical, implied));
    }

    private double implied(Pair pair, ImpliedQuote quote) {
        if (Math.abs(ChronoUnit.DAYS.between(quote.date(), quote.expiry()) - termDays) > termDays / 2.0) {
            episodes.add(
                    quote.date(),
                    pair.id(),
                    Warning.Type.ESTIMATED,
                    "its nearest quoted expiry is far from the term of " + Numbers.count(termDays, "day")
                            + ", and is used as it is");
        }
        boolean priced = quote.form() == ImpliedQuote.Form.CVC || quote.form() == ImpliedQuote.Form.PVP;
        if (priced && Double.isNaN(quote.rate())) {
            episodes.add(quote.date(), pair.id(), Warning.Type.ESTIMATED, "its quote has no rate, so zero is used");
        }
        ImpliedCorrelation model = new ImpliedCorrelation(
                quote.volatilityA() / POINTS,
                quote.volatilityB() / POINTS,
                ChronoUnit.DAYS.between(quote.date(), quote.expiry()) / DAYS_IN_YEAR,
                Double.isNaN(quote.rate()) ? 0 : quote.rate() / POINTS);
        double implied = switch (quote.form()) {
            case CORRELATION -> quote.value() / POINTS;
            case BASKET_VOL -> model.fromBasketVolatility(quote.value() / POINTS);
            case CVC, PVP -> model.fromOptionSpread(quote.value() / POINTS, quote.form() == ImpliedQuote.Form.CVC);
            case QUANTO_FORWARD -> model.fromQuanto(quote.value(), 1);
        };
        if (Double.isNaN(implied)) {
            episodes.add(
                    quote.date(),
                    pair.id(),
                    Warning.Type.OUT_OF_RANGE,
                    "no basket volatility gives the price at " + quote.location() + ", so it is not used");
        }
        return implied;
    }

    private Map<String, Proxy> chooseProxies(Set<Pair> quoted) {
        Predicate<Pair> described =
                pair -> pair.both().allMatch(id -> data.asset(id).isPresent());
        List<Proxy> candidates = pairs.stream()
                .filter(pair -> !quoted.contains(pair))
                .filter(described)
                .flatMap(pair -> quoted.stream()
                        .filter(described)
                        .map(other -> new Proxy(
                                pair.id(),
                                other.id(),
                                matches(
                                        pair,
                                        other,
                                        id -> data.asset(id).orElseThrow().currency()),
                                matches(
                                        pair,
                                        other,
                                        id -> data.asset(id).orElseThrow().region()),
                                matches(
                                        pair,
                                        other,
                                        id -> data.asset(id).orElseThrow().sector()),
                                matches(pair, other, id -> id))))
                .toList();
        return rules.conclude(candidates, Proxy.Chosen.class).stream()
                .map(Proxy.Chosen::proxy)
                .collect(Collectors.toMap(Proxy::pair, proxy -> proxy));
    }

    /** How many of one pair's assets can be matched with the other's. */
    private static int matches(Pair pair, Pair other, UnaryOperator<String> trait) {
        BiFunction<String, String, Integer> same = (one, two) ->
                !trait.apply(one).isEmpty() && trait.apply(one).equalsIgnoreCase(trait.apply(two)) ? 1 : 0;
        return Stream.of(other, other.reversed())
                .mapToInt(way -> same.apply(pair.first(), way.first()) + same.apply(pair.second(), way.second()))
                .max()
                .orElse(0);
    }
}

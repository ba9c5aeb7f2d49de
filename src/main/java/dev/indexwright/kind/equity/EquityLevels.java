package dev.indexwright.kind.equity;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.kind.Chain;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Publication;
import dev.indexwright.result.EquityDetail;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Gathers one index's days, and turns them into its levels and divisors in each currency that it publishes. */
final class EquityLevels {
    private final EquityRun run;
    private final int index;
    private final IndexDefinition definition;
    private final List<ReturnType> types;
    private final Chain chain;
    private final List<Day> days = new ArrayList<>();
    private final Map<Publication, LevelSeries> series = new LinkedHashMap<>();

    /** For each published currency, its units per unit of the index's own on the first day. */
    private List<Double> firstRates = List.of();

    record State(Chain.State chain, List<Double> firstRates) {}

    /** What a level is multiplied by. */
    private record Growth(double price, double total, double net) {
        static final Growth NONE = new Growth(1, 1, 1);

        double of(ReturnType type) {
            return type == ReturnType.PRICE ? price : type == ReturnType.NET ? net : total;
        }
    }

    /** In the index's own currency, before any scaling. The local growth leaves out the day's moves in exchange rates. */
    private record Day(
            LocalDate date, Divisor.State close, double dividends, Growth growth, Growth local, List<Double> rates) {}

    EquityLevels(EquityRun run, int index, IndexRun request, Optional<State> resumed) {
        this.run = run;
        this.index = index;
        this.definition = run.family().indices().get(index);
        this.types = run.family().returnTypes(index);
        this.chain = new Chain(run.family().listings().get(index), request, resumed.map(State::chain));
        resumed.ifPresent(state -> firstRates = state.firstRates());
    }

    boolean hasStarted() {
        return !days.isEmpty();
    }

    /** On its first day, or on the one from which it resumes. */
    void start(LocalDate day, Account account) {
        firstRates = firstRates.isEmpty() ? rates(day) : firstRates;
        days.add(new Day(day, account.divisor().state(), 0, Growth.NONE, Growth.NONE, rates(day)));
    }

    /** While the index is closing. Returns the growth of its total return. */
    double add(DayReturns day) {
        LocalDate date = day.closes().day();
        Account account = day.account();
        Growth growth = growth(day, account.closingValue(), day.rates(date));
        IntToDoubleFunction before = day.rates(day.closes().previousDay());
        Growth local = definition.currencies().contains(Publication.LOCAL)
                ? growth(day, account.value(before), before)
                : Growth.NONE;
        Divisor closed = new Divisor(account.divisor().state());
        closed.close(account.closingValue());
        days.add(new Day(date, closed.state(), day.dividends(day.rates(date), false), growth, local, rates(date)));
        return growth.total();
    }

    private Growth growth(DayReturns day, double value, IntToDoubleFunction rates) {
        return new Growth(
                day.growth(value),
                day.growth(value + day.dividends(rates, false)),
                types.contains(ReturnType.NET) ? day.growth(value + day.dividends(rates, true)) : 1);
    }

    private List<Double> rates(LocalDate day) {
        return definition.currencies().stream()
                .map(currency -> currency.equals(Publication.LOCAL)
                        ? 1
                        : run.rate(run.family().currencyOf(index), currency, day))
                .toList();
    }

    private List<LocalDate> dates() {
        return days.stream().map(Day::date).toList();
    }

    private Publication publication(String currency, ReturnType type) {
        return new Publication(definition.ticker(currency, type), List.of(), currency, type);
    }

    /** Once every day has been added. */
    List<LevelSeries> series() {
        if (series.isEmpty() && hasStarted()) {
            String name = run.family()
                    .editions()
                    .on(days.get(days.size() - 1).date())
                    .indices()
                    .get(index)
                    .name();
            definition
                    .currencies()
                    .forEach(currency -> types.forEach(type -> series.put(
                            publication(currency, type),
                            new LevelSeries(
                                    definition.id(),
                                    name,
                                    definition.ticker(currency, type),
                                    currency,
                                    type,
                                    chain.levels(publication(currency, type), dates(), 0, move(currency, type))
                                            .levels()))));
        }
        return List.copyOf(series.values());
    }

    private Chain.Move move(String currency, ReturnType type) {
        int at = definition.currencies().indexOf(currency);
        if (currency.equals(Publication.LOCAL)) {
            return (day, level) -> level * days.get(day).local().of(type);
        }
        return type == ReturnType.PRICE
                ? (day, level) ->
                        days.get(day).close().level() * (days.get(day).rates().get(at) / firstRates.get(at))
                : (day, level) -> level
                        * days.get(day).growth().of(type)
                        * (days.get(day).rates().get(at)
                                / days.get(day - 1).rates().get(at));
    }

    /** Once the series are made, what turns the account's divisor into that of a published currency. */
    double divisorScale(String currency) {
        int at = definition.currencies().indexOf(currency);
        return at < 0 ? 1 : firstRates.get(at) / chain.scaleOf(publication(currency, ReturnType.PRICE));
    }

    /** Once the series are made. A return in local currency has none. */
    List<EquityDetail.Divisor> divisors() {
        List<String> currencies = definition.currencies();
        double[] scales = currencies.stream().mapToDouble(this::divisorScale).toArray();
        return days.stream()
                .flatMap(day -> IntStream.range(0, scales.length)
                        .filter(at -> !currencies.get(at).equals(Publication.LOCAL))
                        .mapToObj(at -> new EquityDetail.Divisor(
                                day.date(),
                                currencies.get(at),
                                day.close().divisor() * scales[at],
                                day.close().value() * day.rates().get(at))))
                .toList();
    }

    /** What a day's dividends come to in a published currency. */
    double dividends(LocalDate date, String currency) {
        Day day = days.get(dates().indexOf(date));
        return day.dividends() * day.rates().get(definition.currencies().indexOf(currency));
    }

    /** In the index's own currency. */
    NavigableMap<LocalDate, List<ReturnParts>> returns() {
        NavigableMap<LocalDate, List<ReturnParts>> returns = new TreeMap<>();
        days.forEach(day -> returns.put(
                day.date(),
                List.of(new ReturnParts(
                        day.growth().total() - day.growth().price(),
                        day.growth().price() - 1))));
        return returns;
    }

    /** Once the series are made. */
    Optional<State> state() {
        return chain.state(dates()).map(own -> new State(own, firstRates));
    }
}

package dev.indexwright.kind.strategy;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.Chain;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.NotStarted;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.problem.InputException;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The days of one strategy, and each series that it reads on them. Days are numbered from 0; those before the start are only for its windows. */
final class StrategyMarket {
    private final Strategy index;
    private final IndexRun run;
    private final SeriesMarket market;
    private final List<LocalDate> days;
    private final int start;
    private final Map<String, double[]> values = new HashMap<>();
    private final double[][] prices;

    /** The last argument is the first day for which it has weights, if they come from a table. */
    StrategyMarket(Strategy index, IndexRun run, Chain chain, LocalDate firstWeights) {
        this.index = index;
        this.run = run;
        this.market = run.market();
        index.reads().stream()
                .filter(series -> !series.sibling().isEmpty()
                        && market.find(series.series().id()).isEmpty())
                .findFirst()
                .ifPresent(series -> {
                    throw new NotStarted(
                            "index " + index.id() + " reads index " + series.sibling() + ", which has no levels");
                });
        List<LocalDate> all = allDays();
        int first = firstDay(all, chain.start(all, 0), firstWeights);
        this.start = Math.min(first, index.daysOfHistory());
        this.days = all.subList(first - start, all.size());
        index.reads().forEach(series -> values.put(series.name(), read(series)));
        this.prices = index.components().stream()
                .map(component -> values.get(component.name()))
                .toArray(double[][]::new);
    }

    private LocalDate begins(NamedSeries series) {
        return market.require(series.series().id()).values().firstKey();
    }

    /** From the first value of any series. One with a limit of its own, such as a monthly figure, has no say in where they end. */
    private List<LocalDate> allDays() {
        BusinessCalendar calendar = market.calendar();
        List<String> daily = index.reads().stream()
                .filter(series ->
                        series.staleLimit().isEmpty() || index.components().contains(series))
                .map(series -> series.series().id())
                .toList();
        LocalDate end = market.lastDay(daily, run.scope().to(), run::endsEarly);
        return calendar.businessDays(
                Collections.max(List.of(
                        Collections.min(index.reads().stream().map(this::begins).toList()),
                        LocalDate.of(calendar.firstYear(), 1, 1))),
                end);
    }

    /** An index starts on its own first day whatever history it has there. A run that starts on any other waits until its windows are full. */
    private int firstDay(List<LocalDate> all, int asked, LocalDate firstWeights) {
        LocalDate day = all.get(asked);
        if (day.equals(market.calendar().closeOf(index.listing().history().firstValueDate()))
                && index.components().stream()
                        .anyMatch(series -> !begins(series).isAfter(day))) {
            return asked;
        }
        NamedSeries latest = Collections.max(index.reads(), Comparator.comparing(this::begins));
        int filled = (int) all.stream().takeWhile(begins(latest)::isAfter).count() + index.daysOfHistory();
        int weighted = (int) all.stream().takeWhile(firstWeights::isAfter).count();
        String why = weighted > filled
                ? "the weights table starts on " + firstWeights
                : latest.series().id() + " starts on " + begins(latest)
                        + (index.daysOfHistory() == 0
                                ? ""
                                : ", and the formulas read " + Numbers.count(index.daysOfHistory(), "business day")
                                        + " of history");
        int earliest = Math.max(filled, weighted);
        if (earliest >= all.size()) {
            throw new NotStarted("index " + index.id() + " cannot start by " + all.get(all.size() - 1) + ": " + why);
        }
        if (earliest > asked) {
            run.results()
                    .notice("Index %s starts on %s and not on %s: %s."
                            .formatted(index.id(), all.get(earliest), day, why));
        }
        return Math.max(asked, earliest);
    }

    /** A component is in the index's currency. An input stays as it is. */
    private double[] read(NamedSeries named) {
        InputSeries series = named.series();
        double[] all = market.valuesWithin(day -> staleLimit(named, day), series.id(), days);
        if (!named.isCalculated() && Arrays.stream(all).noneMatch(value -> value <= 0)) {
            market.doubt(
                    series, index.components().stream().map(NamedSeries::series).toList(), days, day -> true);
        }
        if (index.components().contains(named) && !series.currency().equals(index.currency())) {
            Arrays.setAll(
                    all,
                    day -> Double.isNaN(all[day])
                            ? Double.NaN
                            : all[day] * run.conversion().spot(series.currency(), index.currency(), days.get(day)));
        }
        return all;
    }

    private int staleLimit(NamedSeries series, LocalDate day) {
        return series.staleLimit().orElseGet(() -> market.staleLimit(day));
    }

    List<LocalDate> days() {
        return days;
    }

    /** The number of the index's first day. */
    int start() {
        return start;
    }

    BusinessCalendar calendar() {
        return market.calendar();
    }

    /** Of a component or an input. NaN where it has none. */
    double value(String name, int day) {
        return requireNonNull(values.get(name))[day];
    }

    /** Of the component at a position. NaN where it has none. */
    double price(int component, int day) {
        return prices[component][day];
    }

    /** As {@link #price}, for a component that is held. Throws unless it is above zero, or is an index that has fallen to zero on the day. */
    double heldPrice(int component, int day, boolean mayBeZero) {
        NamedSeries series = index.components().get(component);
        double price = prices[component][day];
        if (!(price > 0) && !(price == 0 && mayBeZero && series.isCalculated())) {
            throw new InputException(
                    market.require(series.series().id()).location(days.get(day)),
                    "on %s, index %s holds %s, %s"
                            .formatted(
                                    days.get(day),
                                    index.id(),
                                    series.name(),
                                    Double.isNaN(price)
                                            ? "and " + absence(series.name(), day)
                                            : "which is " + Numbers.exact(price) + "; a level must be above zero"),
                    Double.isNaN(price)
                            ? "add the values, change the run's days with --from or --to, or raise stale_limit"
                            : "");
        }
        return price;
    }

    boolean hasBegun(String name, int day) {
        return !begins(series(name)).isAfter(days.get(day));
    }

    private NamedSeries series(String name) {
        return index.reads().stream()
                .filter(series -> series.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Why a series is empty on the day, or on the last before it on which it is. */
    String absence(String name, int until) {
        NamedSeries series = series(name);
        LocalDate day = days.get(IntStream.iterate(until, at -> at >= 0, at -> at - 1)
                .filter(at -> Double.isNaN(value(name, at)))
                .findFirst()
                .orElse(until));
        LocalDate latest = market.require(series.series().id()).values().floorKey(day);
        return latest == null
                ? series.series().id() + " has no value until " + begins(series)
                : "%s has no value after %s, and on %s that is more than the limit of %s"
                        .formatted(
                                series.series().id(),
                                latest,
                                day,
                                Numbers.count(staleLimit(series, day), "business day"));
    }

    LocalDate previous(int day) {
        return day > 0 ? days.get(day - 1) : calendar().shift(days.get(0), -1);
    }

    /** What a unit of cash has earned since the business day before. Up to the index's first day, it is NaN if the rate has not begun. */
    double interest(int day) {
        boolean tooEarly = day <= start
                && index.rate()
                        .filter(rate -> market.require(rate.series())
                                .values()
                                .firstKey()
                                .isAfter(previous(day)))
                        .isPresent();
        return tooEarly ? Double.NaN : market.interest(index.rate(), previous(day), days.get(day));
    }
}

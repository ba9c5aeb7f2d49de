package dev.indexwright.plausibility;

import dev.indexwright.result.Warning;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;

/** Is told what market data a run uses on the days that are about to be published. It judges; the kinds only report. */
public interface MarketWatch {
    MarketWatch NONE = new MarketWatch() {};

    /**
     * How much of what an index holds had a value of its own on a day.
     *
     * @param ofSeries whether the members are the components of a basket, and not securities or quotes
     * @param pricedBefore how many of the same members had one on each of the days before, the latest first
     * @param repeats an earlier day on which all that are priced had the very same values
     */
    record PricedDay(
            LocalDate day,
            String index,
            boolean ofSeries,
            int members,
            int priced,
            List<Integer> pricedBefore,
            Optional<LocalDate> repeats) {}

    /** Nothing need be reported of any other day. */
    default boolean watches(LocalDate day) {
        return false;
    }

    /** A price that moves by a smaller factor on the day need not be reported. */
    default double leastFactor(LocalDate day) {
        return Double.POSITIVE_INFINITY;
    }

    /** A value that a day's level uses has moved, and no event in the kind's own tables explains it. The index may be empty. */
    default void moved(LocalDate day, String index, String id, Quantity quantity, double before, double after) {}

    /** A day's level uses a series' latest value on or before another day, which may be the same. */
    default void used(
            LocalDate day, String id, Quantity quantity, NavigableMap<LocalDate, Double> history, LocalDate asOf) {}

    default void frozen(Warning warning) {}

    default void priced(PricedDay day) {}

    /** Reports a day of a basket, from its components' histories. */
    default void basket(LocalDate day, String index, List<NavigableMap<LocalDate, Double>> components) {
        if (!watches(day) || components.isEmpty()) {
            return;
        }
        int priced = (int)
                components.stream().filter(values -> values.containsKey(day)).count();
        Optional<LocalDate> repeats = priced < components.size() ? Optional.empty() : repeated(day, components);
        priced(new PricedDay(day, index, true, components.size(), priced, List.of(), repeats));
    }

    /** The latest earlier day on which every component had the day's value. The first rules out nearly all, with no look at the others. */
    private static Optional<LocalDate> repeated(LocalDate day, List<NavigableMap<LocalDate, Double>> components) {
        Double first = components.get(0).get(day);
        for (Map.Entry<LocalDate, Double> earlier :
                components.get(0).headMap(day, false).descendingMap().entrySet()) {
            if (earlier.getValue().equals(first)
                    && components.stream()
                            .allMatch(values -> Objects.equals(values.get(earlier.getKey()), values.get(day)))) {
                return Optional.of(earlier.getKey());
            }
        }
        return Optional.empty();
    }
}

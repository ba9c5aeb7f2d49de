package dev.indexwright.plausibility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.Location;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Validity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Collects doubts about the rows of a table. A fault in a whole column must not bury the rest, so only a few of each are named. */
public final class Doubts {
    private static final int MOST_NAMED = 20;

    /** In percent. Real overnight rates were this low only from the end of 2008 to the middle of 2022, in whole basis points. */
    private static final double NEAR_ZERO = 0.25;

    private static final Validity NEAR_ZERO_YEARS = new Validity(LocalDate.of(2008, 11, 30), LocalDate.of(2022, 6, 30));
    private static final double HIGHEST_RATE = 150;
    private static final int FEWEST_GROWTH_FACTORS = 20;

    private record Topic(Warning.Type type, String hint) {}

    private final List<Warning> named = new ArrayList<>();
    private final Map<Topic, Set<String>> subjects = new LinkedHashMap<>();

    /** Doubts with the same hint count as alike, and an id is named once among them. */
    public void add(Location place, String id, Warning.Type type, String doubt, String hint) {
        Set<String> ids = subjects.computeIfAbsent(new Topic(type, hint), topic -> new HashSet<>());
        if (ids.add(id) && ids.size() <= MOST_NAMED) {
            named.add(new Warning(null, "", id, type, place + ": " + doubt + "; " + hint));
        }
    }

    /** Looks for daily values whose weekends fall a day out. */
    public void checkDates(Location place, String id, NavigableSet<LocalDate> dates, BusinessCalendar calendar) {
        ShiftedDates.find(dates, calendar)
                .ifPresent(doubt -> add(
                        place,
                        id,
                        Warning.Type.SHIFTED_DATES,
                        doubt,
                        "rows on closed days are not that day's close; check the time zone of the export"));
    }

    /** The rates are in units per US dollar. */
    public void checkExchangeRates(
            Function<LocalDate, Location> places, String currency, NavigableMap<LocalDate, Double> rates) {
        UpsideDownRates.first(currency, rates)
                .ifPresent(day -> add(
                        places.apply(day),
                        currency,
                        Warning.Type.WRONG_UNIT,
                        "the rate of " + currency + " looks upside down on " + day + ", at "
                                + Numbers.exact(requireNonNull(rates.get(day))),
                        "rates are read as " + currency + " per US dollar"));
    }

    /** The rates are in percent. */
    public void checkInterestRates(Location place, String id, NavigableMap<LocalDate, Double> rates) {
        double largest = rates.values().stream().mapToDouble(Math::abs).max().orElse(0);
        if (largest > 0 && largest < NEAR_ZERO && !areNearZeroRates(rates)) {
            add(
                    place,
                    id,
                    Warning.Type.WRONG_UNIT,
                    "every rate is below " + NEAR_ZERO + ", which looks like fractions",
                    "rates are read as percent, so write 5.33 and not 0.0533");
        } else if (largest > HIGHEST_RATE) {
            add(
                    place,
                    id,
                    Warning.Type.WRONG_UNIT,
                    "the rate reaches " + Numbers.exact(largest) + ", which looks like basis points or a level",
                    "rates are read as percent, so write 5.33 and not 533");
        }
    }

    /** Looks for a series of growth factors, such as 1.003, where levels are due. */
    public void checkLevels(Location place, String id, NavigableMap<LocalDate, Double> levels) {
        double[] values =
                levels.values().stream().mapToDouble(value -> value - 1).toArray();
        long crossings = IntStream.range(1, values.length)
                .filter(day -> values[day] * values[day - 1] < 0)
                .count();
        if (values.length >= FEWEST_GROWTH_FACTORS && crossings * 3 > values.length) {
            add(
                    place,
                    id,
                    Warning.Type.WRONG_UNIT,
                    "it crosses 1 every few days, which looks like returns",
                    "a series is read as levels");
        }
    }

    private static boolean areNearZeroRates(NavigableMap<LocalDate, Double> rates) {
        return NEAR_ZERO_YEARS.governs(rates.firstKey())
                && NEAR_ZERO_YEARS.governs(rates.lastKey())
                && rates.values().stream()
                        .allMatch(rate ->
                                BigDecimal.valueOf(rate).stripTrailingZeros().scale() <= 2);
    }

    public List<Warning> list() {
        List<Warning> all = new ArrayList<>(named);
        subjects.forEach((topic, ids) -> {
            if (ids.size() > MOST_NAMED) {
                all.add(new Warning(
                        null,
                        "",
                        "",
                        topic.type(),
                        "the same doubt holds for " + Numbers.count(ids.size() - MOST_NAMED, "more id") + "; "
                                + topic.hint()));
            }
        });
        return all;
    }
}

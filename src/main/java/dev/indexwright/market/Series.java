package dev.indexwright.market;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** One series of the series table, or the levels of an index that are read like one. */
public final class Series {

    private final String id;
    private final NavigableMap<LocalDate, Double> values = new TreeMap<>();
    private final Map<LocalDate, Location> places = new HashMap<>();

    Series(String id) {
        this.id = id;
    }

    /** The place is the methodology that gives the levels. */
    public static Series calculated(String id, Map<LocalDate, Double> levels, Location place) {
        Series series = new Series(id);
        levels.forEach((day, level) -> series.add(day, level, place));
        return series;
    }

    void add(LocalDate day, double value, Location place) {
        Double other = values.putIfAbsent(day, value);
        Location first = places.putIfAbsent(day, place);
        if (other != null && other != value) {
            throw new InputException(
                    place,
                    "%s on %s is %s here, but %s at %s"
                            .formatted(id, day, Numbers.exact(value), Numbers.exact(other), first));
        }
    }

    public NavigableMap<LocalDate, Double> values() {
        return Collections.unmodifiableNavigableMap(values);
    }

    /** The line of the latest value on or before the day; failing that, of the first. */
    public Location location(LocalDate day) {
        return requireNonNull(places.get(Objects.requireNonNullElse(values.floorKey(day), values.firstKey())));
    }

    public String id() {
        return id;
    }
}

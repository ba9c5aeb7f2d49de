package dev.indexwright.securities;

import dev.indexwright.field.Field;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.universe.SecurityTable;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of securities. They are numbered in order of their first id, so that nothing depends on the order of the rows. */
public class Securities<R extends ListedRow> implements SecurityTable {
    private final SecurityList list;
    private final List<List<R>> rows;
    private final Heading heading;
    private final Vocabulary vocabulary;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** Each id after a security's first has prices of its own, under a key that follows the securities' numbers. */
    private final Map<String, Integer> laterKeys = new LinkedHashMap<>();

    /** What the table's header showed: the fields that it lacks, and the columns that no field is named after. */
    public record Heading(Location location, Set<Field> absent, List<String> unused) {}

    /** Each security's rows are in order of date. */
    public Securities(SecurityList list, List<List<R>> rows, Heading heading, Vocabulary vocabulary) {
        this.list = list;
        this.rows = rows;
        this.heading = heading;
        this.vocabulary = vocabulary;
        for (int security = 0; security < rows.size(); security++) {
            for (R row : rows.get(security)) {
                if (numbers.put(row.id(), security) == null
                        && !row.id().equals(rows.get(security).get(0).id())) {
                    laterKeys.put(row.id(), rows.size() + laterKeys.size());
                }
            }
        }
    }

    @Override
    public final int count() {
        return rows.size();
    }

    @Override
    public final String firstId(int security) {
        return rows.get(security).get(0).id();
    }

    /** The id that the security has on a day. */
    public final String id(int security, LocalDate day) {
        return laterKeys.isEmpty()
                ? firstId(security)
                : nearestRow(security, day).id();
    }

    /** Where an id's prices are kept; negative if there is no such id. A security's first id has the security's number. */
    final int priceKey(String id) {
        return laterKeys.isEmpty() ? number(id) : laterKeys.getOrDefault(id, number(id));
    }

    /** The ids that replace others. */
    final Set<String> laterIds() {
        return laterKeys.keySet();
    }

    /** By any id that it has had; negative if there is no such security. */
    @Override
    public final int number(String id) {
        return numbers.getOrDefault(id, -1);
    }

    /** As {@link #number}, for an id that a user asks about. Throws if there is no such security. */
    public final int require(String id) {
        if (number(id) < 0) {
            throw new InputException(Location.of(header().file()), "there is no " + noun() + " '" + id + "'", hint(id));
        }
        return number(id);
    }

    /** Oldest first. */
    public final List<R> rows(int security) {
        return rows.get(security);
    }

    @Override
    public final Stream<R> allRows() {
        return rows.stream().flatMap(List::stream);
    }

    /** The latest row known on the day; null if the security was not known yet. */
    public final @Nullable R rowOn(int security, LocalDate day) {
        List<R> history = rows.get(security);
        long epochDay = day.toEpochDay();
        for (int i = history.size() - 1; i >= 0; i--) {
            R row = history.get(i);
            if (!row.has(SecurityFields.AS_OF) || row.value(SecurityFields.AS_OF) <= epochDay) {
                return row;
            }
        }
        return null;
    }

    /** The latest row known on the day; failing that, the first. */
    public final R nearestRow(int security, LocalDate day) {
        return Objects.requireNonNullElse(
                rowOn(security, day), rows.get(security).get(0));
    }

    /** The day on which the security's next row becomes known; {@link LocalDate#MAX} if there is none. */
    public final LocalDate nextRowAfter(int security, LocalDate day) {
        for (R row : rows.get(security)) {
            if (row.asOf().isAfter(day)) {
                return row.asOf();
            }
        }
        return LocalDate.MAX;
    }

    @Override
    public final boolean hasColumn(Field field) {
        return !heading.absent().contains(field);
    }

    @Override
    public final Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Where a missing column should have been. */
    @Override
    public final Location header() {
        return heading.location();
    }

    @Override
    public final List<String> unusedColumns() {
        return heading.unused();
    }

    /** What a user who named an unknown security may have meant; may be empty. */
    public final String hint(String unknown) {
        return Suggestions.closest(unknown, new TreeSet<>(numbers.keySet()))
                .map(near -> "did you mean '" + near + "'?")
                .orElse("");
    }

    /** The words for an id that the table does not have. */
    public final String lacks(String id) {
        return noun() + " '" + id + "' is not in the " + name() + " table";
    }

    @Override
    public final String name() {
        return list.table();
    }

    @Override
    public final String noun() {
        return list.noun();
    }

    /** The latest name of the security with this id; empty if there is none. */
    public final String nameOf(String id) {
        return number(id) < 0 ? "" : nearestRow(number(id), LocalDate.MAX).name();
    }
}

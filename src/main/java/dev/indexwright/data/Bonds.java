package dev.indexwright.data;

import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Suggestions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bonds table. Bonds are numbered in order of id, so that nothing depends on the order of the rows. */
public final class Bonds {

    private final List<List<BondRow>> rows;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final String[] ids;
    private final Set<Field> absent;
    private final Vocabulary vocabulary;
    private final Location header;
    private final List<String> unusedColumns;

    /** The rows are in order of id, and then of date. */
    Bonds(
            List<BondRow> inOrder,
            Set<Field> absent,
            Vocabulary vocabulary,
            Location header,
            List<String> unusedColumns) {
        this.unusedColumns = unusedColumns;
        this.rows = new ArrayList<>();
        for (int start = 0, end = 1; end <= inOrder.size(); end++) {
            if (end == inOrder.size()
                    || !inOrder.get(end).id().equals(inOrder.get(start).id())) {
                rows.add(List.copyOf(inOrder.subList(start, end)));
                start = end;
            }
        }
        this.ids = rows.stream().map(history -> history.get(0).id()).toArray(String[]::new);
        this.absent = absent;
        this.vocabulary = vocabulary;
        this.header = header;
        for (int bond = 0; bond < rows.size(); bond++) {
            numbers.put(id(bond), bond);
        }
    }

    public int count() {
        return rows.size();
    }

    public String id(int bond) {
        return ids[bond];
    }

    /** Negative if there is no such bond. */
    public int number(String id) {
        return numbers.getOrDefault(id, -1);
    }

    /** Oldest first. */
    public List<BondRow> rows(int bond) {
        return rows.get(bond);
    }

    public Stream<BondRow> allRows() {
        return rows.stream().flatMap(List::stream);
    }

    /** The latest row known on the day; null if the bond was not known yet. */
    public @Nullable BondRow rowOn(int bond, LocalDate day) {
        List<BondRow> history = rows.get(bond);
        long epochDay = day.toEpochDay();
        for (int i = history.size() - 1; i >= 0; i--) {
            BondRow row = history.get(i);
            if (!row.has(BondFields.AS_OF) || row.value(BondFields.AS_OF) <= epochDay) {
                return row;
            }
        }
        return null;
    }

    /** The day on which the bond's next row becomes known; {@link LocalDate#MAX} if there is none. */
    public LocalDate nextRowAfter(int bond, LocalDate day) {
        for (BondRow row : rows.get(bond)) {
            if (row.asOf().isAfter(day)) {
                return row.asOf();
            }
        }
        return LocalDate.MAX;
    }

    public boolean hasColumn(Field field) {
        return !absent.contains(field);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Where a missing column should have been. */
    public Location header() {
        return header;
    }

    /** The columns that no field is named after. */
    public List<String> unusedColumns() {
        return unusedColumns;
    }

    /** What a user who named an unknown bond may have meant; may be empty. */
    public String hint(String unknown) {
        return Suggestions.closest(unknown, List.of(ids))
                .map(near -> "did you mean '" + near + "'?")
                .orElse("");
    }
}

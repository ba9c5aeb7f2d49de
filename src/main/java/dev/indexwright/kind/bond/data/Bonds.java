package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.universe.SecurityTable;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bonds table. Bonds are numbered in order of their first id, so that nothing depends on the order of the rows. */
public final class Bonds implements SecurityTable {

    private final List<List<BondRow>> rows;
    private final Map<String, Integer> numbers = new HashMap<>();

    private final Set<Field> absent;
    private final Vocabulary vocabulary;
    private final Location header;
    private final List<String> unusedColumns;

    /** Each id after a bond's first has prices of its own, under a key that follows the bonds' numbers. */
    private final Map<String, Integer> laterKeys = new LinkedHashMap<>();

    private final BitSet everInDefault = new BitSet();

    /** Each bond's rows are in order of date. */
    Bonds(
            List<List<BondRow>> rows,
            Set<Field> absent,
            Vocabulary vocabulary,
            Location header,
            List<String> unusedColumns) {
        this.unusedColumns = unusedColumns;
        this.rows = rows;
        this.absent = absent;
        this.vocabulary = vocabulary;
        this.header = header;
        for (int bond = 0; bond < rows.size(); bond++) {
            for (BondRow row : rows.get(bond)) {
                if (numbers.put(row.id(), bond) == null && !row.id().equals(firstId(bond))) {
                    laterKeys.put(row.id(), rows.size() + laterKeys.size());
                }
                if (row.has(BondFields.FLAT_DATE) || row.isRatedInDefault()) {
                    everInDefault.set(bond);
                }
            }
        }
    }

    @Override
    public int count() {
        return rows.size();
    }

    @Override
    public String firstId(int bond) {
        return rows.get(bond).get(0).id();
    }

    /** The id that the bond has on a day. */
    public String id(int bond, LocalDate day) {
        BondRow row = laterKeys.isEmpty() ? null : rowOn(bond, day);
        return row == null ? firstId(bond) : row.id();
    }

    /** Where an id's prices are kept; negative if there is no such id. A bond's first id has the bond's number. */
    int priceKey(String id) {
        return laterKeys.getOrDefault(id, number(id));
    }

    /** The ids that replace others. */
    Set<String> laterIds() {
        return laterKeys.keySet();
    }

    /** The day, counted from 1970, since which the bond has traded flat, as known on a day; or {@link Holding#NOT_FLAT}. */
    public long flatSince(int bond, LocalDate day) {
        BondRow row = everInDefault.get(bond) ? rowOn(bond, day) : null;
        return row == null ? Holding.NOT_FLAT : row.flatSince(day);
    }

    /** Whether any of its rows has a flat date or a rating of default. */
    public boolean isEverInDefault(int bond) {
        return everInDefault.get(bond);
    }

    public boolean isFlat(int bond, LocalDate day) {
        return flatSince(bond, day) != Holding.NOT_FLAT;
    }

    /** By any id that it has had; negative if there is no such bond. */
    @Override
    public int number(String id) {
        return numbers.getOrDefault(id, -1);
    }

    /** Oldest first. */
    public List<BondRow> rows(int bond) {
        return rows.get(bond);
    }

    @Override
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

    @Override
    public boolean hasColumn(Field field) {
        return !absent.contains(field);
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Where a missing column should have been. */
    @Override
    public Location header() {
        return header;
    }

    /** The columns that no field is named after. */
    @Override
    public List<String> unusedColumns() {
        return unusedColumns;
    }

    /** What a user who named an unknown bond may have meant; may be empty. */
    public String hint(String unknown) {
        return Suggestions.closest(unknown, new TreeSet<>(numbers.keySet()))
                .map(near -> "did you mean '" + near + "'?")
                .orElse("");
    }

    @Override
    public String name() {
        return "bonds";
    }
}

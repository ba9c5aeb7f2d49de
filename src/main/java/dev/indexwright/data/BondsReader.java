package dev.indexwright.data;

import dev.indexwright.data.table.Header;
import dev.indexwright.data.table.Row;
import dev.indexwright.data.table.Table;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import dev.indexwright.field.MarketDefaults;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads and checks the bonds table. */
final class BondsReader {

    /** No market's coupons are all below this many percent, so such a column was written as fractions. */
    private static final double FRACTION_LIKE = 0.2;

    private static final int ENOUGH_TO_TELL = 5;

    private final BondFields fields;
    private final MarketDefaults defaults;
    private final Problems problems;
    private final Vocabulary vocabulary = new Vocabulary();
    private final BondCells cells;
    private final SortedMap<String, List<BondRow>> rows = new TreeMap<>();
    private final Set<Field> absent = new HashSet<>();
    private List<String> unusedColumns = List.of();
    private Location header = Location.NOWHERE;

    BondsReader(BondFields fields, MarketDefaults defaults, List<String> calendars, Problems problems) {
        this.fields = fields;
        this.defaults = defaults;
        this.problems = problems;
        this.cells = new BondCells(vocabulary, calendars);
    }

    Bonds read(Table table) {
        table.read(problems, this::open);
        if (rows.isEmpty() && !problems.hasErrors()) {
            problems.error(table.location(), "the bonds table has no rows");
        }
        rows.values().forEach(history -> history.sort(Comparator.comparing(BondRow::asOf)));
        Bonds bonds = new Bonds(List.copyOf(rows.values()), absent, vocabulary, header, unusedColumns);
        double[] coupons = bonds.allRows()
                .mapToDouble(row -> row.value(BondFields.COUPON))
                .filter(coupon -> coupon > 0)
                .toArray();
        if (coupons.length >= ENOUGH_TO_TELL && Arrays.stream(coupons).allMatch(coupon -> coupon < FRACTION_LIKE)) {
            problems.warning(
                    header,
                    "every coupon is below " + FRACTION_LIKE,
                    "coupons are read as percent: write 5 for 5%, not 0.05");
        }
        return bonds;
    }

    private Consumer<Row> open(Header columns) {
        header = columns.location();
        int[] positions = fields.all().stream()
                .mapToInt(field -> columns.column(field.name()))
                .toArray();
        List<Field> lacking = fields.all().stream()
                .filter(field -> positions[field.slot()] == Header.ABSENT && !defaults.fills(field))
                .toList();
        lacking.stream().filter(field -> !BondFields.CORE.contains(field)).forEach(absent::add);
        unusedColumns = columns.names().stream()
                .filter(name -> fields.find(name).isEmpty())
                .toList();
        columns.require(BondFields.CORE.stream()
                .filter(field -> !defaults.fills(field))
                .map(Field::name)
                .toArray(String[]::new));
        warnOfMisspeltColumns(lacking);
        return row -> add(row(row, positions));
    }

    /** An optional column that is misspelt would otherwise be ignored without a word. */
    private void warnOfMisspeltColumns(List<Field> lacking) {
        List<String> optional = lacking.stream()
                .filter(field -> field.presence() == Field.Presence.OPTIONAL)
                .map(Field::name)
                .toList();
        for (String name : unusedColumns) {
            Suggestions.slip(name, optional)
                    .ifPresent(near -> problems.warning(
                            header, "column '" + name + "' is not used", "did you mean '" + near + "'?"));
        }
    }

    private BondRow row(Row row, int[] positions) {
        String id = row.requiredText(positions[BondFields.ID.slot()]);
        double[] values = new double[positions.length];
        Arrays.fill(values, Double.NaN);
        for (Field field : fields.all()) {
            int column = positions[field.slot()];
            if (!row.isEmpty(column)) {
                problems.check(() -> values[field.slot()] = cells.read(field, row, column));
            }
        }
        BondRow bond = new BondRow(id, values, vocabulary, row.location());
        for (MarketDefaults.Entry entry : defaults.entries()) {
            if (!bond.has(entry.field()) && entry.currency().equals(bond.currency())) {
                values[entry.field().slot()] = vocabulary.add(entry.value());
            }
        }
        if (!bond.has(BondFields.DATED_DATE)) {
            values[BondFields.DATED_DATE.slot()] = bond.value(BondFields.ISSUE_DATE);
        }
        BondChecks.check(bond, problems);
        return bond;
    }

    private void add(BondRow row) {
        List<BondRow> history = rows.computeIfAbsent(row.id(), id -> new ArrayList<>(1));
        for (BondRow other : history) {
            if (other.asOf().equals(row.asOf())) {
                if (!other.saysTheSameAs(row)) {
                    problems.error(
                            row.location(),
                            "bond " + row.id() + " is also at " + other.location() + ", with different values",
                            "rows of one bond need different as_of dates");
                }
                return;
            }
        }
        history.add(row);
    }
}

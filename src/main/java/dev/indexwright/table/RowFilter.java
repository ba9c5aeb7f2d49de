package dev.indexwright.table;

import dev.indexwright.table.mapping.RowTest;
import dev.indexwright.text.Dates;
import dev.indexwright.text.NumberText;
import dev.indexwright.text.Numbers;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** The {@code where} of {@code data.yaml}. */
final class RowFilter implements Predicate<Row> {

    private final List<Predicate<Row>> tests;

    RowFilter(Header header) {
        this.tests = header.source().where().stream()
                .map(test -> test(test, header.named(test.column(), test.location())))
                .toList();
    }

    private static Predicate<Row> test(RowTest test, int column) {
        if (!test.needsOrder()) {
            return row -> test.comparison()
                    .holds(test.values().stream().anyMatch(value -> matches(row, column, value)) ? 0 : 1);
        }
        String bound = test.values().get(0);
        ToIntFunction<Row> sign = Dates.iso(bound)
                .<ToIntFunction<Row>>map(day -> row -> row.date(column).compareTo(day))
                .orElseGet(() -> {
                    double number = Numbers.quantity(bound).orElseThrow();
                    return row -> (int) Math.signum(row.number(column) - number);
                });
        return row -> !row.isEmpty(column) && test.comparison().holds(sign.applyAsInt(row));
    }

    /** 5 matches 5.000, and 2024-03-28 matches 03/28/2024. */
    private static boolean matches(Row row, int column, String value) {
        String text = row.text(column);
        if (text.equalsIgnoreCase(value) || (text.isEmpty() && ColumnType.TEXT.meansEmpty(value))) {
            return true;
        }
        if (Dates.looksIso(value)) {
            return !text.isEmpty() && row.date(column).toString().equals(value);
        }
        double number = Numbers.decimal(value);
        return !Double.isNaN(number) && NumberText.parse(text).isPresent() && row.number(column) == number;
    }

    @Override
    public boolean test(Row row) {
        for (Predicate<Row> test : tests) {
            if (!test.test(row)) {
                return false;
            }
        }
        return true;
    }
}

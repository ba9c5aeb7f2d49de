package dev.indexwright.table;

import java.util.List;
import java.util.Optional;

/**
 * A table's name and the columns that it may have.
 *
 * @param others the type of a column that has none of these names
 */
public record Layout(String name, List<Column> columns, ColumnType others, Form form) {
    /** What a file of the table may do, beside having the columns. */
    public enum Form {
        PLAIN,
        /** It may have a methodology's own columns. */
        OWN_FIELDS,
        /** The first three columns are a date, an id and a figure. A file may be about one id or one day, or have a column for each id. */
        BY_ID,
        /** The first three columns are a date, a currency and its rate. A file may be about one currency, or have a column for each. */
        BY_CURRENCY
    }

    public Layout in(Form other) {
        return new Layout(name, columns, others, other);
    }

    public static Layout of(String name, Column... columns) {
        return new Layout(name, List.of(columns), ColumnType.TEXT, Form.PLAIN);
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    public Optional<Column> find(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** Whether a row of data can be told from words about it by a date or a number. */
    boolean hasFigures() {
        return columns.stream().anyMatch(column -> column.type().isDate());
    }
}

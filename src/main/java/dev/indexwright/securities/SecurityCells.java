package dev.indexwright.securities;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Fields;
import dev.indexwright.field.Rating;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.Header;
import dev.indexwright.table.Layout;
import dev.indexwright.table.Row;
import dev.indexwright.table.TableFormat;
import dev.indexwright.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one filled cell of a table of securities as its column's type. A kind adds what it knows of its own columns. */
public class SecurityCells {
    private final Map<String, Map<String, Optional<String>>> spellings = new HashMap<>();
    private final Map<String, Double> qualities = new HashMap<>();

    /** False for a cell that means nothing in its row, whatever it holds. */
    protected boolean isRead(Field field, Header header, Row row) {
        return true;
    }

    /** Of a column that is not text. */
    public double value(Field field, Header header, Row row, int column) {
        return switch (field.type()) {
            case NUMBER -> number(field, row, column);
            case DATE -> (double) row.date(column).toEpochDay();
            case FLAG -> row.flag(column) ? 1 : 0;
            case RATING -> qualities.computeIfAbsent(row.text(column), text -> quality(text, row, column));
            case TEXT -> throw new IllegalArgumentException(field.name() + " is text");
        };
    }

    protected double number(Field field, Row row, int column) {
        return row.number(column);
    }

    private static double quality(String text, Row row, int column) {
        Optional<Rating> rating = Rating.parse(text);
        if (rating.isEmpty() && !Rating.meansNone(text)) {
            throw row.unknownValue(column, "is not a rating", "write a grade such as BBB- or Baa3, or NR for none");
        }
        return rating.isPresent() ? rating.get().quality() : Double.NaN;
    }

    /** In the column's one spelling. */
    public final String text(Field field, Row row, int column) {
        String text = row.text(column);
        return isFree(field)
                ? text
                : spellings
                        .computeIfAbsent(field.name(), name -> new HashMap<>())
                        .computeIfAbsent(text, word -> field.spelling(text).filter(spelt -> hasItsForm(field, spelt)))
                        .orElseThrow(() -> row.unknownValue(
                                column, "is not " + expected(field), Suggestions.hint(text, choices(field))));
    }

    /** Whether a column's texts are too many to remember, and have no form to check. */
    protected boolean isFree(Field field) {
        return field.equals(SecurityFields.ID) || field.equals(SecurityFields.NAME);
    }

    protected boolean hasItsForm(Field field, String text) {
        return true;
    }

    protected List<String> choices(Field field) {
        return field.values();
    }

    protected String expected(Field field) {
        return switch (field.name()) {
            case "currency" -> "a three-letter code such as USD";
            case "country" -> "a country's name, or a code such as ZA";
            default -> "an accepted value";
        };
    }

    /** How a field's cells are read, unless the kind knows better. */
    public static ColumnType columnType(Field field) {
        return switch (field.type()) {
            case TEXT -> field.values().isEmpty() ? ColumnType.TEXT : ColumnType.WORD;
            case NUMBER -> ColumnType.AMOUNT;
            case DATE -> ColumnType.DATE;
            case FLAG -> ColumnType.FLAG;
            case RATING -> ColumnType.WORD;
        };
    }

    /** The table, with each of these columns written in its documented form. */
    public final TableFormat format(Layout layout, Fields fields) {
        TableFormat format = TableFormat.of(layout, TableFormat.Trait.MAIN);
        for (Field field : fields.all()) {
            format = format.cleaning(field.name(), (header, row, column) -> clean(field, header, row, column));
        }
        return format;
    }

    private String clean(Field field, Header header, Row row, int column) {
        if (!isRead(field, header, row)) {
            return "";
        }
        if (field.type() == FieldType.TEXT) {
            return text(field, row, column);
        }
        double value =
                field.type() == FieldType.NUMBER ? number(field, row, column) : value(field, header, row, column);
        return Double.isNaN(value) || field.type() == FieldType.NUMBER
                ? Numbers.exact(value)
                : new Vocabulary().show(field.type(), value);
    }
}

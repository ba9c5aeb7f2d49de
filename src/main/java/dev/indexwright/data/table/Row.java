package dev.indexwright.data.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The row being read. One object serves a whole file, so keep its values and not the row. */
public final class Row {

    private final Header header;
    private final Map<String, LocalDate> dates = new HashMap<>();
    private CsvRecord record;

    Row(Header header, CsvRecord record) {
        this.header = header;
        this.record = record;
    }

    /** False for a row of empty cells. */
    boolean moveTo(CsvRecord next) {
        record = next;
        int filled = next.getFieldCount();
        while (filled > 0 && next.getField(filled - 1).isBlank()) {
            filled--;
        }
        int expected = header.names().size();
        if (filled > expected || (filled > 0 && next.getFieldCount() < expected)) {
            String message =
                    "this row has " + Numbers.count(next.getFieldCount(), "cell") + ", but the header has " + expected;
            throw new InputException(
                    location(),
                    message,
                    filled > expected ? "a value that contains a comma must be in double quotes" : "");
        }
        return filled > 0;
    }

    public Location location() {
        return Location.of(header.location().file(), (int) record.getStartingLineNumber());
    }

    public boolean isEmpty(int column) {
        return text(column).isEmpty();
    }

    public String text(int column) {
        return column == Header.ABSENT ? "" : record.getField(column).strip();
    }

    public String requiredText(int column) {
        String text = text(column);
        if (text.isEmpty()) {
            throw new InputException(location(), header.names().get(column) + " is empty");
        }
        return text;
    }

    public double number(int column) {
        double number = Numbers.decimal(requiredText(column));
        if (Double.isNaN(number)) {
            throw error(column, "is not a number", "write it like 1234.5, without separators or symbols");
        }
        return number;
    }

    public double nonNegative(int column) {
        double number = number(column);
        if (number < 0) {
            throw error(column, "is negative", "");
        }
        return number;
    }

    public LocalDate date(int column) {
        return dates.computeIfAbsent(
                requiredText(column),
                text -> Dates.iso(text)
                        .orElseThrow(() -> new InputException(
                                location(), header.names().get(column) + " " + Dates.complaint(text))));
    }

    public boolean flag(int column) {
        return switch (requiredText(column).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "1" -> true;
            case "false", "no", "n", "0" -> false;
            default -> throw error(column, "is not true or false", "");
        };
    }

    /** A fault in one cell: the complaint follows the column's name and the cell's text. */
    public InputException error(int column, String complaint, String hint) {
        return new InputException(
                location(), header.names().get(column) + " '" + text(column) + "' " + complaint, hint);
    }
}

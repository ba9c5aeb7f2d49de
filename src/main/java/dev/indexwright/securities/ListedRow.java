package dev.indexwright.securities;

import dev.indexwright.field.Field;
import dev.indexwright.problem.Location;
import dev.indexwright.text.Keyword;
import dev.indexwright.universe.SecurityRow;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row of a table of securities: what was known about one of them from one day on. */
public class ListedRow implements SecurityRow {
    private final String id;
    private final double[][] values;
    private final @Nullable String[][] texts;
    private final int row;
    private final Location location;

    /** The cells are kept by column, because a rule reads one column of every security. */
    ListedRow(String id, double[][] values, @Nullable String[][] texts, int row, Location location) {
        this.id = id;
        this.values = values;
        this.texts = texts;
        this.row = row;
        this.location = location;
    }

    /** For a kind that adds methods of its own to the same cells. */
    protected ListedRow(ListedRow cells) {
        this(cells.id, cells.values, cells.texts, cells.row, cells.location);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final Location location() {
        return location;
    }

    /** {@link LocalDate#MIN} for a row that was always known. */
    public final LocalDate asOf() {
        return Objects.requireNonNullElse(date(SecurityFields.AS_OF), LocalDate.MIN);
    }

    @Override
    public final double value(Field field) {
        return values[field.slot()][row];
    }

    @Override
    public final String text(Field field) {
        return Objects.requireNonNullElse(texts[field.slot()][row], "");
    }

    public final @Nullable LocalDate date(Field field) {
        return has(field) ? LocalDate.ofEpochDay((long) value(field)) : null;
    }

    public final <E extends Enum<E> & Keyword> Optional<E> keyword(Field field, Class<E> type) {
        return Keyword.find(type, text(field));
    }

    @Override
    public final String currency() {
        return text(SecurityFields.CURRENCY);
    }

    /** Empty if the table gives none. */
    public String name() {
        return text(SecurityFields.NAME);
    }

    final boolean saysTheSameAs(ListedRow other) {
        return Arrays.stream(values).allMatch(column -> Double.compare(column[row], column[other.row]) == 0);
    }

    /** Its place among the rows as they were read. */
    final int number() {
        return row;
    }
}

package dev.indexwright.securities;

import dev.indexwright.field.Field;
import dev.indexwright.problem.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of a table of securities, column by column. A column takes no room until a cell of it is filled. */
public final class RowColumns<R extends ListedRow> {
    private final Function<ListedRow, R> type;

    private final double[][] values;
    private final @Nullable String[][] texts;
    private double[] noValues = new double[0];
    private @Nullable String[] noTexts = new String[0];
    private int rows;

    RowColumns(int columns, Function<ListedRow, R> type) {
        this.type = type;
        this.values = new double[columns][];
        this.texts = new String[columns][];
        Arrays.fill(values, noValues);
        Arrays.fill(texts, noTexts);
    }

    /** A row of empty cells, which {@link #set} then fills. */
    public R add(String id, Location location) {
        if (rows == noValues.length) {
            int room = 64 + 2 * rows;
            rearrange(room, IntStream.range(0, rows).toArray());
        }
        return type.apply(new ListedRow(id, values, texts, rows++, location));
    }

    /** A new last row, with another's cells. */
    public R copy(R original) {
        R row = add(original.id(), original.location());
        for (int column = 0; column < values.length; column++) {
            values[column][row.number()] = values[column][original.number()];
            texts[column][row.number()] = texts[column][original.number()];
        }
        return row;
    }

    /** Of the last row. */
    public void set(Field field, double value) {
        if (isUnused(values[field.slot()])) {
            values[field.slot()] = noValues.clone();
        }
        values[field.slot()][rows - 1] = value;
    }

    public void set(Field field, double code, String text) {
        set(field, code);
        if (isUnused(texts[field.slot()])) {
            texts[field.slot()] = noTexts.clone();
        }
        texts[field.slot()][rows - 1] = text;
    }

    /** Keeps only these rows, side by side in this order, and returns them as they then are. Earlier rows become invalid. */
    public List<List<R>> keep(List<List<R>> histories) {
        int[] from = histories.stream()
                .flatMap(List::stream)
                .mapToInt(ListedRow::number)
                .toArray();
        rearrange(from.length, from);
        rows = 0;
        List<List<R>> kept = new ArrayList<>(histories.size());
        for (List<R> history : histories) {
            List<R> moved = new ArrayList<>(history.size());
            for (R row : history) {
                moved.add(type.apply(new ListedRow(row.id(), values, texts, rows++, row.location())));
            }
            kept.add(List.copyOf(moved));
        }
        return kept;
    }

    private void rearrange(int room, int[] from) {
        double[] emptyValues = new double[room];
        @Nullable String[] emptyTexts = new String[room];
        Arrays.fill(emptyValues, Double.NaN);
        for (int column = 0; column < values.length; column++) {
            values[column] = isUnused(values[column]) ? emptyValues : copy(values[column], from, emptyValues.clone());
            texts[column] = isUnused(texts[column]) ? emptyTexts : copy(texts[column], from, emptyTexts.clone());
        }
        noValues = emptyValues;
        noTexts = emptyTexts;
    }

    private boolean isUnused(Object column) {
        return column.equals(noValues) || column.equals(noTexts);
    }

    private static double[] copy(double[] old, int[] from, double[] column) {
        for (int row = 0; row < from.length; row++) {
            column[row] = old[from[row]];
        }
        return column;
    }

    private static @Nullable String[] copy(@Nullable String[] old, int[] from, @Nullable String[] column) {
        for (int row = 0; row < from.length; row++) {
            column[row] = old[from[row]];
        }
        return column;
    }
}

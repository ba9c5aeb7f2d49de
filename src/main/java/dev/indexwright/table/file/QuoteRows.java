package dev.indexwright.table.file;

import java.util.ArrayList;
import java.util.List;

/** The quotes in some consecutive lines of a file, and the lines among them that are no plain quote of a known id. */
public final class QuoteRows {

    /**
     * A line that is no plain quote of a known id.
     *
     * @param line counted from 0 at the first of these lines
     * @param text the whole line, or only the id of a quote that is otherwise plain
     * @param rowsBefore how many plain rows there are above it
     */
    public record Leftover(int line, String text, boolean unknownId, int rowsBefore) {}

    private final int[] days;
    private final int[] keys;
    private final double[] values;
    private final List<Leftover> leftovers = new ArrayList<>();
    private int count;

    QuoteRows(int capacity) {
        this.days = new int[capacity];
        this.keys = new int[capacity];
        this.values = new double[capacity];
    }

    void clear() {
        count = 0;
        leftovers.clear();
    }

    void add(int day, int key, double value) {
        days[count] = day;
        keys[count] = key;
        values[count++] = value;
    }

    /** A sound row that the filter leaves out. */
    void addFiltered() {
        values[count++] = Double.NaN;
    }

    void addUnknown(int line, String id) {
        leftovers.add(new Leftover(line, id, true, count));
    }

    void addOdd(int line, String text) {
        leftovers.add(new Leftover(line, text, false, count));
    }

    /** Of the plain rows. */
    public int count() {
        return count;
    }

    public int day(int row) {
        return days[row];
    }

    public int key(int row) {
        return keys[row];
    }

    /** NaN if the cell is empty, or the row is filtered out. */
    public double value(int row) {
        return values[row];
    }

    public List<Leftover> leftovers() {
        return leftovers;
    }
}

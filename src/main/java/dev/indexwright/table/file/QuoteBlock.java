package dev.indexwright.table.file;

import dev.indexwright.text.DecimalMark;
import dev.indexwright.text.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Some whole lines of a text file, and the quotes in them, read without an object for any field. It reads only plain rows,
 * and sets every other aside for the general reader. One block serves many times, on one thread at a time.
 */
public final class QuoteBlock {

    /** Small enough to stay in a core's cache. */
    static final int SIZE = 1 << 19;

    private static final int SHORTEST_ROW = 3;
    private static final double NOT_PLAIN = -1;

    /**
     * A line that is no plain quote of a known id.
     *
     * @param line counted from 0 at the block's start
     * @param text the whole line, or only the id of a quote that is otherwise plain
     * @param rowsBefore how many plain rows the block has above it
     */
    public record Leftover(int line, String text, boolean unknownId, int rowsBefore) {}

    final byte[] bytes = new byte[SIZE + ByteWords.PADDING + 1];

    private final List<String> unknownIds = new ArrayList<>();
    private final ByteTexts ids;
    private final List<Leftover> leftovers = new ArrayList<>();
    private final int[] days = new int[SIZE / SHORTEST_ROW];
    private final int[] keys = new int[days.length];
    private final double[] values = new double[days.length];
    private @Nullable QuoteShape lastShape;
    private ByteTexts dates = new ByteTexts(text -> QuoteShape.ODD);
    private int[] starts = new int[0];
    private int[] ends = new int[0];
    private int cells;
    private int rows;
    private int lines;
    private boolean stuck;

    /** The function gives an id's number: negative if it is unknown, and {@link QuoteShape#ODD} if it is no id. */
    public QuoteBlock(ToIntFunction<String> keyOf) {
        this.ids = new ByteTexts(raw -> {
            Optional<String> id = decoded(raw);
            int key = id.map(keyOf::applyAsInt).orElse(QuoteShape.ODD);
            if (key >= 0 || key == QuoteShape.ODD) {
                return key;
            }
            unknownIds.add(id.orElseThrow());
            return -unknownIds.size();
        });
    }

    /** Empty for a cell whose quotes or encoding need the general reader. */
    private static Optional<String> decoded(String raw) {
        String text = new String(raw.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return text.contains("\uFFFD") || text.contains("\"\"") ? Optional.empty() : Optional.of(Cells.tidy(text));
    }

    /** Reads the first {@code length} bytes, which end with a line feed. */
    void read(QuoteShape shape, int length) {
        if (!shape.equals(lastShape)) {
            lastShape = shape;
            dates = new ByteTexts(
                    raw -> decoded(raw).map(shape.days()::applyAsInt).orElse(QuoteShape.ODD));
            starts = new int[shape.width()];
            ends = new int[shape.width()];
        }
        leftovers.clear();
        rows = 0;
        lines = 0;
        stuck = false;
        for (int at = 0; at < length && !stuck; ) {
            at = readLine(shape, at);
        }
    }

    private int readLine(QuoteShape shape, int start) {
        int next = split(start, (byte) shape.delimiter());
        if (!stuck && (cells != shape.width() || !take(shape))) {
            String line = new String(bytes, start, next - start, StandardCharsets.UTF_8);
            stuck = line.contains("\uFFFD") || cells > Limits.COLUMNS;
            if (!stuck && !line.isBlank()) {
                leftovers.add(new Leftover(lines, line, false, rows));
            }
        }
        lines += stuck ? 0 : 1;
        return next;
    }

    /** Finds a line's cells, and returns the start of the next line. */
    private int split(int start, byte delimiter) {
        int at = start;
        int count = 0;
        byte after;
        do {
            boolean quoted = bytes[at] == '"';
            int from = quoted ? at + 1 : at;
            int to = quoted ? closingQuote(from) : endOfCell(from, delimiter);
            if (count < starts.length) {
                starts[count] = from;
                ends[count] = to;
            }
            count++;
            at = quoted ? to + 1 : to;
            after = bytes[at++];
        } while (after == delimiter && !stuck);
        cells = count;
        if (after == '\r') {
            after = bytes[at++];
        }
        stuck |= after != '\n';
        return at;
    }

    private int endOfCell(int from, byte delimiter) {
        for (int at = from; ; at += Long.BYTES) {
            long word = ByteWords.at(bytes, at);
            long found = ByteWords.find(word, delimiter)
                    | ByteWords.find(word, (byte) '\n')
                    | ByteWords.find(word, (byte) '\r');
            if (found != 0) {
                return at + ByteWords.position(found);
            }
        }
    }

    private int closingQuote(int from) {
        int at = from;
        while (bytes[at] != '\n' && bytes[at] != '\r' && (bytes[at] != '"' || bytes[at + 1] == '"')) {
            at += bytes[at] == '"' ? 2 : 1;
        }
        stuck |= bytes[at] != '"';
        return at;
    }

    private boolean take(QuoteShape shape) {
        int day = shape.date() < 0
                ? dates.number(bytes, 0, 0)
                : dates.number(bytes, starts[shape.date()], ends[shape.date()]);
        if (day == QuoteShape.ODD) {
            return false;
        }
        int key = ids.number(bytes, starts[shape.id()], ends[shape.id()]);
        double value = number(shape, starts[shape.value()], ends[shape.value()]);
        if (key == QuoteShape.ODD || value == NOT_PLAIN) {
            return false;
        }
        if (key < 0) {
            leftovers.add(new Leftover(lines, unknownIds.get(-key - 1), true, rows));
        } else {
            days[rows] = day;
            keys[rows] = key;
            values[rows++] = value;
        }
        return true;
    }

    private double number(QuoteShape shape, int from, int to) {
        int length = to - from;
        byte mark = (byte) (shape.mark() == DecimalMark.POINT ? '.' : ',');
        double number = length > 1 && length <= Long.BYTES
                ? ByteWords.decimal(ByteWords.at(bytes, from), length, mark)
                : Double.NaN;
        return Double.isNaN(number)
                ? longOrUnusual(shape, ByteTexts.text(bytes, from, to).strip())
                : number;
    }

    private static double longOrUnusual(QuoteShape shape, String text) {
        if (shape.isEmpty().test(text)) {
            return Double.NaN;
        }
        // Swapped, so that a point among decimal commas makes it no number.
        double number = Numbers.decimal(
                shape.mark() == DecimalMark.POINT
                        ? text
                        : text.replace('.', '?').replace(',', '.'));
        return number >= 0 ? number : NOT_PLAIN;
    }

    /** Of plain rows with a known id. */
    public int rows() {
        return rows;
    }

    public int day(int row) {
        return days[row];
    }

    public int key(int row) {
        return keys[row];
    }

    /** NaN for an empty cell. */
    public double value(int row) {
        return values[row];
    }

    public List<Leftover> leftovers() {
        return leftovers;
    }

    /** How many were read. */
    int lines() {
        return lines;
    }

    /** Whether it stopped at a line that only a reader of the whole file can follow, such as a cell of several lines. */
    boolean isStuck() {
        return stuck;
    }
}

package dev.indexwright.table.file;

import dev.indexwright.text.DecimalMark;
import dev.indexwright.text.Decimals;
import java.nio.charset.StandardCharsets;

/**
 * Some whole lines of a text file, and the quotes in them, read without an object for any field. It reads only plain rows,
 * and sets every other aside for the general reader. One block serves many times, on one thread at a time.
 */
final class QuoteBlock {

    /** Small enough to stay in a core's cache. */
    static final int SIZE = 1 << 19;

    private static final int SHORTEST_ROW = 3;
    private static final int MOST_EXACT_DIGITS = 15;

    final byte[] bytes = new byte[SIZE + ByteWords.PADDING + 1];
    private final QuoteRows rows = new QuoteRows(SIZE / SHORTEST_ROW);

    private int[] starts = new int[0];
    private int[] ends = new int[0];
    private int cells;
    private int lines;
    private boolean stuck;

    /** Reads the first {@code length} bytes, which end with a line feed. */
    void read(QuoteShape shape, char delimiter, int length, KnownCells known) {
        known.prepare(shape);
        starts = new int[shape.width()];
        ends = new int[shape.width()];
        rows.clear();
        lines = 0;
        stuck = false;
        for (int at = 0; at < length && !stuck; ) {
            at = readLine(shape, (byte) delimiter, at, known);
        }
    }

    private int readLine(QuoteShape shape, byte delimiter, int start, KnownCells known) {
        int next = split(start, delimiter);
        if (!stuck && (cells != shape.width() || !take(shape, known))) {
            String line = new String(bytes, start, next - start, StandardCharsets.UTF_8);
            stuck = line.contains("\uFFFD") || cells > Limits.COLUMNS;
            if (!stuck && !line.isBlank()) {
                rows.addOdd(lines, line);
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

    private boolean take(QuoteShape shape, KnownCells known) {
        int day = meaning(known.dates(), shape.date());
        int holding = holding(shape, known);
        if (day == QuoteShape.ODD || holding == QuoteShape.ODD) {
            return false;
        }
        if (!shape.tests().isEmpty() && !shape.keeps().test(holding)) {
            // With neither a date nor a number, it may be a footer.
            boolean sound = shape.date().position() >= 0 || figure(shape.value()) >= 0;
            if (sound) {
                rows.addFiltered();
            }
            return sound;
        }
        int key = meaning(known.ids(), shape.id());
        double value = figure(shape.value());
        if (key == QuoteShape.ODD || value == QuoteShape.ODD_FIGURE) {
            return false;
        }
        if (key < 0) {
            rows.addUnknown(lines, known.unknownId(key));
        } else {
            rows.add(day, key, value);
        }
        return true;
    }

    /** A bit for each test that holds, or {@link QuoteShape#ODD}. */
    private int holding(QuoteShape shape, KnownCells known) {
        int holding = 0;
        for (int test = 0; test < shape.tests().size(); test++) {
            int holds = meaning(known.test(test), shape.tests().get(test));
            if (holds == QuoteShape.ODD) {
                return holds;
            }
            holding |= holds << test;
        }
        return holding;
    }

    private int meaning(ByteTexts known, QuoteShape.Cell cell) {
        int position = cell.position();
        return position < 0 ? known.number(bytes, 0, 0) : known.number(bytes, starts[position], ends[position]);
    }

    private double figure(QuoteShape.Figure cell) {
        int from = starts[cell.position()];
        int to = ends[cell.position()];
        byte mark = (byte) (cell.mark() == DecimalMark.POINT ? '.' : ',');
        double number = to - from > 1 && to - from <= Long.BYTES
                ? ByteWords.decimal(ByteWords.at(bytes, from), to - from, mark)
                : longDecimal(from, to, mark);
        return Double.isNaN(number)
                ? KnownCells.decoded(ByteTexts.text(bytes, from, to))
                        .map(cell.ofText()::applyAsDouble)
                        .orElse(QuoteShape.ODD_FIGURE)
                : cell.ofNumber().applyAsDouble(number);
    }

    /** NaN unless the cell has only digits, few enough to be exact, and at most one mark. */
    private double longDecimal(int from, int to, byte mark) {
        long digits = 0;
        int point = -1;
        for (int at = from; at < to; at++) {
            if (bytes[at] >= '0' && bytes[at] <= '9') {
                digits = digits * 10 + bytes[at] - '0';
            } else if (bytes[at] == mark && point < 0) {
                point = at;
            } else {
                return Double.NaN;
            }
        }
        int count = to - from - (point < 0 ? 0 : 1);
        return count == 0 || count > MOST_EXACT_DIGITS
                ? Double.NaN
                : Decimals.of(digits, point < 0 ? 0 : to - point - 1);
    }

    QuoteRows rows() {
        return rows;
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

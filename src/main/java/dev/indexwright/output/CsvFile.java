package dev.indexwright.output;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.text.Keyword;
import dev.indexwright.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes CSV, cell by cell, with dates in ISO form and numbers in full. */
public final class CsvFile {

    /** A spreadsheet would run a cell that starts with one of these. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private static final int REMEMBERED_BITS = 12;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    /** Takes each finished row, in UTF-8. */
    interface Sink {
        void write(byte[] row, int length) throws IOException;
    }

    private final Sink out;
    private final String name;
    private byte[] line = new byte[256];
    private int length;

    // Finding a number's shortest digits is most of the cost of a large file, and many numbers repeat.
    private final long[] recentNumbers = new long[1 << REMEMBERED_BITS];
    private final byte[][] recentDigits = new byte[1 << REMEMBERED_BITS][];
    private @Nullable LocalDate lastDate;
    private byte[] lastDateText = new byte[0];

    /** The name is for messages. */
    public CsvFile(Writer out, String name, String... header) {
        this((row, length) -> out.write(new String(row, 0, length, StandardCharsets.UTF_8)), name, header);
    }

    /** Without a header, it writes only the rows. */
    CsvFile(Sink out, String name, String... header) {
        this.out = out;
        this.name = name;
        if (header.length > 0) {
            Arrays.stream(header).forEach(this::text);
            end();
        }
    }

    /** Text stays text: what a spreadsheet would take for a formula gets an apostrophe before it. */
    public CsvFile text(String text) {
        String safe = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        boolean quoted = false;
        for (int i = 0; i < safe.length() && !quoted; i++) {
            char c = safe.charAt(i);
            quoted = c == ',' || c == '"' || c == '\n' || c == '\r' || c == ';' || c == '\t';
        }
        return cells(utf8(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe));
    }

    public CsvFile number(double number) {
        long bits = Double.doubleToLongBits(number);
        int slot = (int) ((bits * SCATTER) >>> (Long.SIZE - REMEMBERED_BITS));
        if (recentDigits[slot] == null || recentNumbers[slot] != bits) {
            recentNumbers[slot] = bits;
            recentDigits[slot] = Numbers.exactBytes(number);
        }
        return cells(recentDigits[slot]);
    }

    public CsvFile date(@Nullable LocalDate date) {
        if (!Objects.equals(date, lastDate)) {
            lastDate = date;
            lastDateText = utf8(Objects.toString(date, ""));
        }
        return cells(lastDateText);
    }

    public CsvFile keyword(Keyword keyword) {
        return cells(utf8(keyword.keyword()));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Adds cells that are already written out, as by {@link #cut()}. */
    public CsvFile cells(byte[] content) {
        if (length + content.length >= line.length) {
            line = Arrays.copyOf(line, 2 * (length + content.length));
        }
        System.arraycopy(content, 0, line, length, content.length);
        length += content.length;
        line[length++] = ',';
        return this;
    }

    /** Takes the cells of the unfinished row out of it, so that many rows can share them. */
    public byte[] cut() {
        byte[] content = Arrays.copyOf(line, length - 1);
        length = 0;
        return content;
    }

    /** Ends the row. */
    public void end() {
        line[length - 1] = '\n';
        try {
            out.write(line, length);
        } catch (IOException e) {
            throw FileFaults.writing(name, e);
        }
        length = 0;
    }
}

package dev.indexwright.output;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.text.Keyword;
import dev.indexwright.text.Numbers;
import java.io.IOException;
import java.io.Writer;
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

    private final Writer out;
    private final String name;
    private final StringBuilder line = new StringBuilder();
    private boolean started;

    // Finding a number's shortest digits is most of the cost of a large file, and many numbers repeat.
    private final long[] recentNumbers = new long[1 << REMEMBERED_BITS];
    private final String[] recentDigits = new String[1 << REMEMBERED_BITS];
    private @Nullable LocalDate lastDate;
    private String lastDateText = "";

    /** The name is for messages. */
    public CsvFile(Writer out, String name, String... header) {
        this.out = out;
        this.name = name;
        Arrays.stream(header).forEach(this::text);
        end();
    }

    /** Text stays text: what a spreadsheet would take for a formula gets an apostrophe before it. */
    public CsvFile text(String text) {
        String safe = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        boolean quoted = false;
        for (int i = 0; i < safe.length() && !quoted; i++) {
            char c = safe.charAt(i);
            quoted = c == ',' || c == '"' || c == '\n' || c == '\r' || c == ';' || c == '\t';
        }
        return cell(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }

    public CsvFile number(double number) {
        long bits = Double.doubleToLongBits(number);
        int slot = (int) ((bits * SCATTER) >>> (Long.SIZE - REMEMBERED_BITS));
        if (recentDigits[slot] == null || recentNumbers[slot] != bits) {
            recentNumbers[slot] = bits;
            recentDigits[slot] = Numbers.exact(number);
        }
        return cell(recentDigits[slot]);
    }

    public CsvFile date(@Nullable LocalDate date) {
        if (!Objects.equals(date, lastDate)) {
            lastDate = date;
            lastDateText = Objects.toString(date, "");
        }
        return cell(lastDateText);
    }

    public CsvFile keyword(Keyword keyword) {
        return cell(keyword.keyword());
    }

    private CsvFile cell(String content) {
        if (started) {
            line.append(',');
        }
        started = true;
        line.append(content);
        return this;
    }

    /** Ends the row. */
    public void end() {
        try {
            out.append(line.append('\n'));
        } catch (IOException e) {
            throw FileFaults.writing(name, e);
        }
        line.setLength(0);
        started = false;
    }
}

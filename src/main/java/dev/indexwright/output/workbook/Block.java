package dev.indexwright.output.workbook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table on a sheet, under its heading. A column comes into being when a row first uses it. */
public final class Block {

    /** A blank line, the heading, and the columns' titles. */
    static final int LINES_ABOVE = 3;

    private static final int DAYS_BEFORE_1970 = 25_569;
    private static final int LETTERS = 26;

    private final String sheet;
    private final String heading;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private int firstLine;

    /** What a cell holds. */
    sealed interface Content {}

    record Words(String text) implements Content {}

    record Given(double value, CellStyle style) implements Content {}

    record Worked(Term formula, CellStyle style) implements Content {}

    Block(String sheet, String heading) {
        this.sheet = sheet;
        this.heading = heading;
    }

    public Line line() {
        lines.add(new Line(lines.size()));
        return lines.get(lines.size() - 1);
    }

    /** A column as one argument of a function, from the first line to the last. Its value is its sum so far. */
    public Term range(String column) {
        int position = position(column);
        double sum = lines.stream()
                .map(line -> line.content(position))
                .mapToDouble(cell -> cell instanceof Given given
                        ? given.value()
                        : cell instanceof Worked worked ? worked.formula().value() : 0)
                .sum();
        return Term.reference(
                sum,
                () -> sheet + "!" + letters(position) + firstLine + ":" + letters(position)
                        + (firstLine + lines.size() - 1));
    }

    /** Once every line has that cell. */
    public Term sum(String column) {
        if (!columns.containsKey(column)) {
            return Term.of(0);
        }
        Term range = range(column);
        return Term.function(range.value(), "SUM(%s)", range);
    }

    private int position(String column) {
        return columns.computeIfAbsent(column, any -> columns.size());
    }

    static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    String heading() {
        return heading;
    }

    List<String> titles() {
        return List.copyOf(columns.keySet());
    }

    List<Line> lines() {
        return lines;
    }

    void placeAt(int line) {
        firstLine = line;
    }

    /** One row. Each method that fills a cell with a number returns a reference to that cell. */
    public final class Line {

        private final int number;
        private final List<@Nullable Content> cells = new ArrayList<>();

        private Line(int number) {
            this.number = number;
        }

        public Line text(String column, String text) {
            put(column, new Words(text), 0);
            return this;
        }

        public Term given(String column, double value, CellStyle style) {
            return put(column, new Given(value, style), value);
        }

        public Term given(String column, LocalDate date) {
            return given(column, (double) (date.toEpochDay() + DAYS_BEFORE_1970), CellStyle.DATE);
        }

        public Term formula(String column, Term formula, CellStyle style) {
            return put(column, new Worked(formula, style), formula.value());
        }

        private Term put(String column, Content content, double value) {
            int position = position(column);
            cells.addAll(Collections.nCopies(Math.max(0, position + 1 - cells.size()), null));
            cells.set(position, content);
            return Term.reference(value, () -> sheet + "!" + letters(position) + (firstLine + number));
        }

        @Nullable
        Content content(int column) {
            return column < cells.size() ? cells.get(column) : null;
        }
    }
}

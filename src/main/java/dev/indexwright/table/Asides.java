package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.table.file.Cells;
import dev.indexwright.text.DateText;
import dev.indexwright.text.NumberText;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a table's rows from the footers, totals, comments and repeated headers among them. */
final class Asides {

    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?:grand |sub-? ?)?(?:totals?|sum|count|average|rows|records|number of|sources?|notes?|generated|exported|end)\\b.{0,40}"
                    + "|.*:|#.*|[-=_*]+");
    private static final Pattern PROSE = Pattern.compile("(?s)#.*|\\p{L}[^:]*: .*|(?:\\S++ ++){5}.*");

    private static final Pattern TICKER = Pattern.compile("[A-Z]{1,5}(?:[-./:][A-Z]{1,4}| [A-Z]{2}(?: Equity)?)?");

    /** What a row of totals may have where the ids are. */
    private static final Pattern TALLY = Pattern.compile("\\d{1,3}|\\d+ \\p{L}+|\\d+[.,][\\d.,]+|-*");

    private final Header header;
    private final List<Binding> dates;
    private final List<Binding> numbers;
    private final List<Binding> ids;

    Asides(Header header) {
        this.header = header;
        List<Binding> inFile = header.bindings().stream()
                .filter(column -> !column.positions().isEmpty())
                .toList();
        this.dates = inFile.stream().filter(column -> column.type().isDate()).toList();
        this.ids =
                inFile.stream().filter(column -> column.type() == ColumnType.ID).toList();
        this.numbers =
                inFile.stream().filter(column -> column.type().isNumber()).toList();
    }

    /** A row that has a figure or an id where one belongs, or is mostly filled, is data, so that its faults are reported. */
    boolean isAside(Cells row) {
        for (Binding column : dates) {
            if (looksLikeADate(column.written(row))) {
                return false;
            }
        }
        List<String> filled = row.filled();
        if (repeatsHeader(row)) {
            return true;
        }
        if (!header.layout().hasFigures()) {
            return filled.size() == 1 && PROSE.matcher(filled.get(0)).matches();
        }
        return (LABEL.matcher(filled.get(0)).matches() && !hasItsOwnId(row, filled))
                || (filled.size() <= Math.max(2, header.heading().row().filled().size() / 2)
                        && (isSectionName(filled)
                                || ids.stream()
                                        .noneMatch(column -> column.written(row).matches("\\S+")))
                        && numbers.stream()
                                .noneMatch(column ->
                                        NumberText.parse(column.written(row)).isPresent()));
    }

    /** Whether it has a date in each column that needs one, and a number in a column for numbers, as no title or note has. */
    boolean isPlainlyData(Cells row) {
        return 2 * row.filled().size() > header.heading().row().filled().size()
                && numbers.stream()
                        .anyMatch(
                                column -> NumberText.parse(column.written(row)).isPresent())
                && dates.stream()
                        .filter(column -> header.layout()
                                .find(column.name())
                                .filter(Column::required)
                                .isPresent())
                        .allMatch(column -> looksLikeADate(column.written(row)))
                && ids.stream().allMatch(column -> column.written(row).matches("\\S+"))
                && !isAside(row);
    }

    /** An issuer may be called Total, and a ticker SUM. */
    private boolean hasItsOwnId(Cells row, List<String> filled) {
        int named = header.heading().row().filled().size();
        return !filled.get(0).startsWith("#")
                && filled.stream().skip(1).anyMatch(text -> Character.isDigit(text.charAt(text.length() - 1)))
                && ids.stream()
                        .map(column -> column.written(row))
                        .anyMatch(id -> LABEL.matcher(id).matches()
                                ? TICKER.matcher(id).matches()
                                        && filled.size() >= named
                                        && (named > 2 || !id.equals("TOTAL"))
                                : !id.isEmpty() && !TALLY.matcher(id).matches() && filled.size() > 2);
    }

    private static boolean isSectionName(List<String> filled) {
        return filled.size() == 1 && filled.get(0).matches("\\p{L}{4,}");
    }

    /** Below another header, the same columns mean other things. */
    void checkIsNoOtherHeader(Cells aside) {
        List<String> filled = aside.filled();
        if (filled.size() > 1
                && filled.get(0)
                        .equalsIgnoreCase(header.heading().row().filled().get(0))
                && !repeatsHeader(aside)) {
            throw new InputException(
                    header.at(aside),
                    "a second header, with other columns, starts here",
                    "give each table a file of its own");
        }
    }

    /** As where several exports were joined end to end. */
    boolean repeatsHeader(Cells row) {
        return Stream.concat(Stream.of(header.heading().row()), header.heading().more().stream())
                .anyMatch(names -> names.filled().equals(row.filled()));
    }

    private static boolean looksLikeADate(String text) {
        return !text.isEmpty()
                && ((Character.isDigit(text.charAt(0)) && text.indexOf(' ') < 0)
                        || DateText.parse(text).isPresent());
    }
}

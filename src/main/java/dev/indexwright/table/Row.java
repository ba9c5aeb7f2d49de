package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.DateText;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.Moment;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The row being read. One object serves a whole file, so keep its values and not the row. */
public final class Row {

    private final Header header;
    private final Binding[] bindings;
    private final @Nullable DateColumn[] dates;
    private final @Nullable NumberColumn[] numbers;
    private final IntFunction<DateColumn> newDates;
    private final IntFunction<NumberColumn> newNumbers;
    /** The column whose cell is read for each. They differ only in a wide file. */
    private final int[] actual;

    private final Map<Integer, Function<Row, String>> formulas;

    /** What stands in the place of this row's own cell, by column. It is nearly always empty. */
    private final Map<Integer, Optional<Substitute>> substitutes = new HashMap<>();

    private Cells cells;

    /** What stands in the place of a cell. */
    private sealed interface Substitute {}

    /** A value that has been worked out, in its documented form. */
    private record Worked(String text) implements Substitute {}

    /** A cell of a joined file, which is read as that file is written. */
    private record Lent(Row row, int column) implements Substitute {}

    /** The formulas give the computed columns. */
    Row(
            Header header,
            Map<Integer, Function<Row, String>> formulas,
            IntFunction<DateColumn> newDates,
            IntFunction<NumberColumn> newNumbers) {
        this.header = header;
        this.formulas = formulas;
        this.bindings = header.bindings().toArray(Binding[]::new);
        this.dates = new DateColumn[bindings.length];
        this.numbers = new NumberColumn[bindings.length];
        this.actual = IntStream.range(0, bindings.length).toArray();
        this.newDates = newDates;
        this.newNumbers = newNumbers;
        this.cells = header.heading().row();
    }

    void moveTo(Cells next) {
        cells = next;
        substitutes.clear();
    }

    /** Until the next row, or the next id of a wide one. */
    void substitute(int column, String text) {
        substitutes.put(column, Optional.of(new Worked(text)));
    }

    /** Until the next row. */
    void borrow(int column, Row lender, int lendersColumn) {
        substitutes.put(column, Optional.of(new Lent(lender, lendersColumn)));
    }

    /** A formula is worked out only when its cell is read, so a row that is filtered out cannot fail in it. */
    private @Nullable Substitute substitute(int column) {
        if (substitutes.isEmpty() && formulas.isEmpty()) {
            return null;
        }
        if (formulas.containsKey(column) && !substitutes.containsKey(column)) {
            String text = formulas.get(column).apply(this);
            substitutes.put(column, text.isEmpty() ? Optional.empty() : Optional.of(new Worked(text)));
        }
        return substitutes.getOrDefault(column, Optional.empty()).orElse(null);
    }

    /** Gives a wide row to the reader once for each id that has a figure in it, and any other row once. */
    void giveTo(Consumer<Row> reader, Problems problems) {
        if (!header.isWide()) {
            reader.accept(this);
            return;
        }
        List<Integer> sliced = header.layout().names().stream()
                .skip(1)
                .filter(header::has)
                .map(header::column)
                .toList();
        for (Map<Integer, Integer> slice : header.slices()) {
            substitutes.values().removeIf(other -> other.orElse(null) instanceof Worked);
            sliced.forEach(column -> actual[column] = slice.getOrDefault(column, Header.ABSENT));
            if (!sliced.stream().skip(1).allMatch(this::isEmpty)) {
                problems.check(() -> reader.accept(this));
            }
        }
    }

    Cells cells() {
        return cells;
    }

    /** Whether the cell is empty, and {@code data.yaml} fills it. */
    public boolean takesDefault(int column) {
        Substitute other = substitute(column);
        return other instanceof Lent lent
                ? lent.row().takesDefault(lent.column())
                : other == null && bindings[actual[column]].takesDefault(cells);
    }

    public Location location() {
        return header.at(cells);
    }

    public boolean isEmpty(int column) {
        return text(column).isEmpty();
    }

    /** Empty for an absent column, and for a cell such as {@code N/A}. */
    public String text(int column) {
        Substitute other = substitute(column);
        if (other != null) {
            return other instanceof Lent lent ? lent.row().text(lent.column()) : ((Worked) other).text();
        }
        return column == Header.ABSENT || actual[column] == Header.ABSENT ? "" : bindings[actual[column]].text(cells);
    }

    public String requiredText(int column) {
        String text = text(column);
        if (text.isEmpty()) {
            throw new InputException(location(), bindings[column].title() + " is empty");
        }
        return text;
    }

    public double number(int column) {
        Substitute other = substitute(column);
        if (other instanceof Worked worked && !Double.isNaN(Numbers.decimal(worked.text()))) {
            return Numbers.decimal(worked.text());
        }
        return other instanceof Lent lent
                ? lent.row().number(lent.column())
                : numberColumn(actual[column]).read(this);
    }

    NumberColumn numberColumn(int column) {
        NumberColumn reader = numbers[column];
        if (reader == null) {
            reader = newNumbers.apply(column);
            numbers[column] = reader;
        }
        return reader;
    }

    public double nonNegative(int column) {
        double number = number(column);
        if (number < 0) {
            throw error(column, "is negative", "");
        }
        return number;
    }

    public LocalDate date(int column) {
        return moment(column).date();
    }

    public boolean hasShortYear(int column) {
        String text = text(column);
        return !Dates.looksIso(text)
                && (text.matches("\\d{6}")
                        || DateText.parse(text).filter(DateText::hasShortYear).isPresent());
    }

    /** A two-digit year falls in the hundred years from {@code firstYear}. */
    public LocalDate date(int column, int firstYear) {
        return moment(column, firstYear).date();
    }

    public Moment moment(int column) {
        return moment(column, DateText.USUAL_FIRST_YEAR);
    }

    private Moment moment(int column, int firstYear) {
        return substitute(column) instanceof Lent lent
                ? lent.row().moment(lent.column(), firstYear)
                : dateColumn(column).read(this, firstYear);
    }

    /** Of the row that a cell is in, which may be a joined file's. */
    Location location(int column) {
        return substitute(column) instanceof Lent lent ? lent.row().location() : location();
    }

    DateColumn dateColumn(int column) {
        DateColumn reader = dates[column];
        if (reader == null) {
            reader = newDates.apply(column);
            dates[column] = reader;
        }
        return reader;
    }

    public boolean flag(int column) {
        return switch (requiredText(column).toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "1", "1.0", "vrai", "wahr" -> true;
            case "false", "f", "no", "n", "0", "0.0", "faux", "falsch" -> false;
            default -> throw unknownValue(column, "is not true or false", "");
        };
    }

    /** A fault in one cell: the complaint follows the column's name and the cell's text. */
    public InputException error(int column, String complaint, String hint) {
        if (substitute(column) instanceof Lent lent) {
            return lent.row().error(lent.column(), complaint, hint);
        }
        Binding binding = bindings[actual[column]];
        return new InputException(
                takesDefault(column) ? binding.otherwise().orElseThrow().location() : location(),
                binding.title() + " '" + Names.abridge(text(column)) + "' " + complaint,
                hint);
    }

    /** As {@link #error}, with the line of {@code data.yaml} that would translate the cell. */
    public InputException unknownValue(int column, String complaint, String hint) {
        String advice = header.advice(
                "to translate it, say",
                "values: {" + bindings[column].name() + ": {" + Source.quoted(Names.abridge(text(column))) + ": ...}}");
        boolean ours = column >= header.heading().titles().size() && !formulas.containsKey(column);
        return error(column, complaint, takesDefault(column) || !ours ? hint : (hint + "\n    " + advice).strip());
    }

    /** Once the last row is read. */
    void finish() {
        Arrays.stream(dates).filter(Objects::nonNull).forEach(DateColumn::warnIfMixed);
    }

    /** How a column was read, if there is anything to say. */
    List<String> notes(int column) {
        return Stream.concat(
                        Stream.ofNullable(dates[column]).flatMap(reader -> reader.notes().stream()),
                        Stream.ofNullable(numbers[column]).flatMap(reader -> reader.notes().stream()))
                .toList();
    }
}

package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.DateText;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Names;
import dev.indexwright.time.Moment;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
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

    private Cells cells;

    Row(Header header, IntFunction<DateColumn> newDates, IntFunction<NumberColumn> newNumbers) {
        this.header = header;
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
        return bindings[actual[column]].takesDefault(cells);
    }

    public Location location() {
        return header.at(cells);
    }

    public boolean isEmpty(int column) {
        return text(column).isEmpty();
    }

    /** Empty for an absent column, and for a cell such as {@code N/A}. */
    public String text(int column) {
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
        return numberColumn(actual[column]).read(this);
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
        return dateColumn(column).read(this, firstYear).date();
    }

    public Moment moment(int column) {
        return dateColumn(column).read(this, DateText.USUAL_FIRST_YEAR);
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
        boolean ours = column >= header.heading().titles().size();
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

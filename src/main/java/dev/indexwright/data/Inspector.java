package dev.indexwright.data;

import dev.indexwright.data.mapping.Source;
import dev.indexwright.data.table.Column;
import dev.indexwright.data.table.ColumnType;
import dev.indexwright.data.table.DataFolder;
import dev.indexwright.data.table.Header;
import dev.indexwright.data.table.Layout;
import dev.indexwright.data.table.Row;
import dev.indexwright.data.table.Table;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.FileReading;
import dev.indexwright.result.Inspection;
import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a folder's tables without calculating, to show how they are understood. A missing column is only a warning. */
public final class Inspector {

    /** Is given a table's header, and then each row, in the documented layout. */
    public interface CleanRows {
        void accept(List<String> cells);

        /** Before the first row. True for each column that holds numbers and not text. */
        default void numeric(List<Boolean> columns) {}
    }

    private static final Set<String> VALUES_THAT_MAY_BE_MISSING = Set.of("prices", "fx");

    private final DataFolder folder;
    private final BondFields fields;
    private final BondCells bondCells;
    private final Problems problems = new Problems();

    public Inspector(DataFolder folder, BondData.Conventions conventions) {
        this.folder = folder;
        this.fields = conventions.fields();
        this.bondCells = new BondCells(conventions.calendarNames());
    }

    public Inspection everything() {
        List<FileReading> readings = new ArrayList<>();
        for (Layout layout : Layouts.all(fields)) {
            problems.check(
                    () -> folder.find(layout).ifPresent(table -> readings.addAll(read(layout, table, cells -> {}))));
        }
        if (!problems.hasErrors()) {
            folder.unread()
                    .forEach(file -> problems.warning(
                            Location.of(file.toString()),
                            "this file is not read, because it is not named after a table",
                            "to read it, say what it holds in data.yaml, as in "
                                    + Source.plain("bonds")
                                            .line("file: " + Source.quoted(String.valueOf(file.getFileName())))));
        }
        if (readings.isEmpty() && !problems.hasErrors()) {
            problems.error(
                    folder.location(),
                    "the folder holds no table",
                    "expected files named " + String.join(", ", DataFolder.TABLES));
        }
        return new Inspection(readings, problems.list());
    }

    /** Gives no row unless every row is sound. */
    public Inspection table(String name, CleanRows rows) {
        Layout layout = Layouts.all(fields).stream()
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE, "unknown table '" + name + "'", Suggestions.hint(name, DataFolder.TABLES)));
        Table table = folder.require(layout);
        List<FileReading> readings = read(layout, table, cells -> {});
        problems.throwIfErrors();
        if (layout.equals(Layouts.SERIES)) {
            rows.numeric(List.of(false, false, true));
            rows.accept(layout.names());
            read(layout, table, rows);
        } else {
            Set<String> present = readings.stream()
                    .flatMap(file -> file.columns().stream())
                    .map(FileReading.Column::name)
                    .collect(Collectors.toSet());
            List<Column> columns = layout.columns().stream()
                    .filter(column -> present.contains(column.name()))
                    .toList();
            rows.numeric(columns.stream()
                    .map(column -> column.type().isNumber() || column.name().equals("value"))
                    .toList());
            rows.accept(columns.stream().map(Column::name).toList());
            table.read(problems, header -> open(layout, columns, header, rows));
        }
        return new Inspection(readings, problems.list());
    }

    private List<FileReading> read(Layout layout, Table table, CleanRows rows) {
        if (!layout.equals(Layouts.SERIES)) {
            return table.read(problems, header -> open(layout, layout.columns(), header, rows));
        }
        SeriesTable all = new SeriesTable(folder, id -> true, problems);
        all.all()
                .forEach(series -> series.values()
                        .forEach((day, value) ->
                                rows.accept(List.of(day.toString(), series.id(), Numbers.exact(value)))));
        return all.readings();
    }

    private Consumer<Row> open(Layout layout, List<Column> columns, Header header, CleanRows rows) {
        List<String> absent = layout.columns().stream()
                .filter(column -> column.required() && !header.has(column.name()))
                .map(Column::name)
                .toList();
        if (layout.names().stream().noneMatch(header::has)) {
            header.require();
        }
        if (!absent.isEmpty()) {
            problems.warning(
                    header.location(),
                    "a calculation will need " + String.join(", ", absent) + ", which the file lacks",
                    header.hint(absent.get(0)));
        }
        List<Function<Row, String>> cells =
                columns.stream().map(column -> cell(layout, column, header)).toList();
        List<Integer> figures = layout.columns().stream()
                .filter(column -> column.type().isNumber() && header.has(column.name()))
                .map(column -> header.column(column.name()))
                .toList();
        return row -> {
            List<String> clean = cells.stream()
                    .map(cell -> problems.attempt(() -> cell.apply(row)).orElse(""))
                    .toList();
            if (!VALUES_THAT_MAY_BE_MISSING.contains(layout.name())
                    || !figures.stream().allMatch(row::isEmpty)) {
                rows.accept(clean);
            }
        };
    }

    private Function<Row, String> cell(Layout layout, Column column, Header header) {
        int number = header.column(column.name());
        Function<Row, String> filled = switch (layout.name() + "." + column.name()) {
            case "options.type" -> row -> OptionData.type(row, number).keyword();
            case "committee.action" ->
                row -> CommitteeReader.action(row, number).keyword();
            case "committee.value" -> row -> CommitteeReader.value(header, row);
            case "fx.currency" -> row -> row.text(number).toUpperCase(Locale.ROOT);
            default ->
                layout.name().equals("bonds")
                        ? bondCell(fields.find(column.name()).orElseThrow(), header)
                        : row -> plain(column.type(), row, number);
        };
        boolean identifies =
                column.required() && number != Header.ABSENT && column.name().matches("id|date");
        return row -> (identifies ? row.requiredText(number) : row.text(number)).isEmpty() ? "" : filled.apply(row);
    }

    private Function<Row, String> bondCell(Field field, Header header) {
        int column = header.column(field.name());
        return row -> {
            if (field.type() == FieldType.TEXT) {
                return bondCells.text(field, row, column);
            }
            double value =
                    field.type() == FieldType.NUMBER ? row.number(column) : bondCells.value(field, header, row, column);
            return Double.isNaN(value) || field.type() == FieldType.NUMBER
                    ? Numbers.exact(value)
                    : new Vocabulary().show(field.type(), value);
        };
    }

    private static String plain(ColumnType type, Row row, int column) {
        if (type.isDate()) {
            return (type == ColumnType.DATE ? row.date(column) : row.moment(column)).toString();
        }
        return type.isNumber() ? Numbers.exact(row.number(column)) : row.text(column);
    }
}

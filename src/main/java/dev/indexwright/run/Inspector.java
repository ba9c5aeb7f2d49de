package dev.indexwright.run;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Tables;
import dev.indexwright.market.MarketTables;
import dev.indexwright.market.SeriesTable;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.FileReading;
import dev.indexwright.result.Inspection;
import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.FilePreview;
import dev.indexwright.table.Header;
import dev.indexwright.table.Layout;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.table.TableFormat;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    private final DataFolder folder;
    private final List<TableFormat> formats;
    private final Problems problems = new Problems();

    /** A methodology adds its own columns. */
    public Inspector(DataFolder folder, Optional<Definition> methodology) {
        this.folder = folder;
        this.formats = Tables.formats(methodology, folder);
    }

    public Inspection everything() {
        List<FileReading> readings = new ArrayList<>();
        for (TableFormat format : formats) {
            problems.check(() ->
                    folder.find(format.layout()).ifPresent(table -> readings.addAll(read(format, table, cells -> {}))));
        }
        if (!problems.hasErrors()) {
            folder.unread()
                    .forEach(file -> problems.warning(
                            Location.of(file.toString()),
                            "this file is not read, because it is not named after a table",
                            "to read it, say what it holds in data.yaml, as in "
                                    + Source.plain(formats.get(0).name())
                                            .line("file: " + Source.quoted(String.valueOf(file.getFileName())))));
        }
        if (readings.isEmpty() && !problems.hasErrors()) {
            problems.error(
                    folder.location(),
                    "the folder holds no table",
                    "expected files named " + String.join(", ", Tables.names()));
        }
        return new Inspection(readings, problems.list());
    }

    /** Gives no row unless every row is sound. */
    public Inspection table(String name, CleanRows rows) {
        TableFormat format = formats.stream()
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE, "unknown table '" + name + "'", Suggestions.hint(name, Tables.names())));
        Layout layout = format.layout();
        Table table = folder.require(layout);
        List<FileReading> readings = read(format, table, cells -> {});
        problems.throwIfErrors();
        if (layout.equals(MarketTables.SERIES)) {
            rows.numeric(List.of(false, false, true));
            rows.accept(layout.names());
            read(format, table, rows);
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
            table.read(problems, header -> open(format, columns, header, rows));
        }
        return new Inspection(readings, problems.list());
    }

    /** The start of each of a table's files; none if the folder does not have the table. */
    public List<FilePreview> previews(TableFormat format) {
        return folder.find(format.layout()).stream()
                .flatMap(
                        table -> table
                                .previews((header, faults) ->
                                        cleaner(format, format.layout().columns(), header, faults))
                                .stream())
                .toList();
    }

    private static Function<Row, List<String>> cleaner(
            TableFormat format, List<Column> columns, Header header, Problems faults) {
        List<Function<Row, String>> cells =
                columns.stream().map(column -> cell(format, column, header)).toList();
        return row -> cells.stream()
                .map(cell -> faults.attempt(() -> cell.apply(row)).orElse(""))
                .toList();
    }

    private List<FileReading> read(TableFormat format, Table table, CleanRows rows) {
        Layout layout = format.layout();
        if (!layout.equals(MarketTables.SERIES)) {
            return table.read(problems, header -> open(format, layout.columns(), header, rows));
        }
        SeriesTable all = new SeriesTable(folder, id -> true, problems);
        all.all()
                .forEach(series -> series.values()
                        .forEach((day, value) ->
                                rows.accept(List.of(day.toString(), series.id(), Numbers.exact(value)))));
        return all.readings();
    }

    private Consumer<Row> open(TableFormat format, List<Column> columns, Header header, CleanRows rows) {
        Layout layout = format.layout();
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
        Function<Row, List<String>> cleaner = cleaner(format, columns, header, problems);
        List<Integer> figures = layout.columns().stream()
                .filter(column -> column.type().isNumber() && header.has(column.name()))
                .map(column -> header.column(column.name()))
                .toList();
        return row -> {
            List<String> clean = cleaner.apply(row);
            if (!format.is(TableFormat.Trait.SPARSE) || !figures.stream().allMatch(row::isEmpty)) {
                rows.accept(clean);
            }
        };
    }

    private static Function<Row, String> cell(TableFormat format, Column column, Header header) {
        int number = header.column(column.name());
        TableFormat.Cleaner cleaner =
                format.cleaners().getOrDefault(column.name(), (file, row, at) -> plain(column.type(), row, at));
        boolean identifies =
                column.required() && number != Header.ABSENT && column.name().matches("id|date");
        return row -> (identifies ? row.requiredText(number) : row.text(number)).isEmpty()
                ? ""
                : cleaner.clean(header, row, number);
    }

    private static String plain(ColumnType type, Row row, int column) {
        if (type.isDate()) {
            return (type == ColumnType.DATE ? row.date(column) : row.moment(column)).toString();
        }
        return type.isNumber() ? Numbers.exact(row.number(column)) : row.text(column);
    }
}

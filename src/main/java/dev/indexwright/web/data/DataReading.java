package dev.indexwright.web.data;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Tables;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.FileReading;
import dev.indexwright.run.Inspector;
import dev.indexwright.source.SourceText;
import dev.indexwright.table.Column;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.FilePreview;
import dev.indexwright.table.Layout;
import dev.indexwright.table.TableFormat;
import dev.indexwright.table.mapping.ColumnMap;
import dev.indexwright.text.DateOrder;
import dev.indexwright.web.http.Fault;
import dev.indexwright.web.project.Project;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the first rows of each of a folder's files are read. */
public record DataReading(
        @JsonPropertyDescription("Of data.yaml, with the changes that were asked for.")
        String text,

        @JsonPropertyDescription("Identifies the saved data.yaml; empty if there is none.")
        String version,

        List<DataReading.Entry> entries,

        @JsonPropertyDescription("The folder's files that no table reads.")
        List<String> unread,

        @JsonPropertyDescription("Every table that a file may hold.")
        List<String> tables,

        @JsonPropertyDescription("Those that belong to no one entry.")
        List<Fault> problems) {
    private static final int MOST_PROBLEMS = 8;

    /** A file, or several that are read alike. */
    public record Entry(
            String table,

            @JsonPropertyDescription("Its place among the table's entries in data.yaml; -1 if it has none.")
            int entry,

            String file,
            int files,
            List<String> sheets,
            String sheet,
            String format,

            @JsonPropertyDescription("0 if no header was found.")
            int headerLine,

            @JsonPropertyDescription("At most 1,000.") long rows,
            List<String> titles,
            List<ColumnReading> columns,
            List<Fault> problems) {}

    /** One of the table's columns, whether or not the file has it. */
    public record ColumnReading(
            String name,

            @JsonPropertyDescription("date, number or text.")
            String type,

            boolean required,
            boolean found,

            @JsonPropertyDescription("What the file calls it.")
            String source,

            String otherwise,
            double scale,
            String dateFormat,
            List<String> notes,

            @JsonPropertyDescription("The first few, as they are understood.")
            List<String> values) {}

    static DataReading of(
            Project project, Path data, SourceText text, String version, Optional<Definition> methodology) {
        Problems problems = new Problems();
        List<Entry> entries = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        problems.check(() -> {
            try (DataFolder folder =
                    new DataFolder(data, Tables.names(), Optional.of(text), (stage, done, total) -> {})) {
                Inspector inspector = new Inspector(folder, methodology);
                for (TableFormat format : Tables.formats(methodology, folder)) {
                    problems.check(() -> inspector
                            .previews(format)
                            .forEach(preview -> entries.add(entry(project, folder, format.layout(), preview))));
                }
                folder.unread()
                        .forEach(file ->
                                unread.add(data.relativize(file).toString().replace('\\', '/')));
            }
        });
        return new DataReading(
                text.text(), version, entries, unread, Tables.names(), Fault.of(problems.list(), project.folder()));
    }

    private static Entry entry(Project project, DataFolder folder, Layout layout, FilePreview preview) {
        Optional<FileReading> reading = preview.reading();
        return new Entry(
                layout.name(),
                folder.entries(layout.name()).stream()
                        .map(source -> source.keyed(""))
                        .toList()
                        .indexOf(preview.source().keyed("")),
                preview.source().query().isPresent() ? "a query" : project.relative(preview.file()),
                preview.files(),
                preview.sheets(),
                preview.source().format().sheet().map(Scalar::text).orElse(""),
                reading.map(FileReading::format).orElse(""),
                reading.map(FileReading::headerLine).orElse(0),
                reading.map(FileReading::rows).orElse(0L),
                preview.titles(),
                IntStream.range(0, layout.columns().size())
                        .mapToObj(place -> column(layout.columns().get(place), place, preview))
                        .toList(),
                Fault.of(preview.problems().stream().limit(MOST_PROBLEMS).toList(), project.folder()));
    }

    private static ColumnReading column(Column column, int place, FilePreview preview) {
        Optional<FileReading.Column> read = preview.reading().stream()
                .flatMap(file -> file.columns().stream())
                .filter(each -> each.name().equals(column.name()))
                .findFirst();
        ColumnMap settings = preview.source().columns();
        return new ColumnReading(
                column.name(),
                column.type().isDate() ? "date" : column.type().isNumber() ? "number" : "text",
                column.required(),
                read.isPresent(),
                read.map(FileReading.Column::source).orElse(""),
                Optional.ofNullable(settings.defaults().get(column.name()))
                        .map(Scalar::text)
                        .orElse(""),
                settings.scales().getOrDefault(column.name(), 1.0),
                preview.source()
                        .format()
                        .dateOrder(column.name())
                        .map(DateOrder::pattern)
                        .orElse(""),
                read.map(FileReading.Column::notes).orElse(List.of()),
                preview.rows().stream().map(row -> row.get(place)).toList());
    }

    DataReading with(Fault problem) {
        return new DataReading(
                text,
                version,
                entries,
                unread,
                tables,
                Stream.concat(problems.stream(), Stream.of(problem)).toList());
    }

    boolean reads(String file) {
        return entries.stream().anyMatch(entry -> entry.file().equals(file));
    }
}

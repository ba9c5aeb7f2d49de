package dev.indexwright.table;

import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.FileReading;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.DateOrder;
import dev.indexwright.text.DecimalMark;
import dev.indexwright.text.Names;
import dev.indexwright.yaml.Scalar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One table, in one file or several. It is streamed, so its size does not matter. */
public final class Table {

    private final Layout layout;
    private final Location location;
    private final List<Part> parts;
    private final List<Problem> remarks;
    private final ReadProgress progress;
    private final Siblings<DateOrder> dateOrders;
    private final Siblings<DecimalMark> decimalMarks;
    private final Neighbours neighbours;

    /** The remarks are warnings about its folder, which are given at each reading. */
    Table(
            Layout layout,
            Location location,
            List<Part> parts,
            List<Problem> remarks,
            Neighbours neighbours,
            ReadProgress progress) {
        this.layout = layout;
        this.location = location;
        this.parts = parts;
        this.remarks = remarks;
        this.neighbours = neighbours;
        this.progress = progress;
        this.dateOrders = new Siblings<>(layout, parts);
        this.decimalMarks = new Siblings<>(layout, parts);
    }

    public Location location() {
        return location;
    }

    /**
     * Reads every row. For each file, {@code open} is given the header and returns what to do with a row. Either may
     * throw: a faulty header costs that file, and a faulty row costs that row.
     */
    public List<FileReading> read(Problems problems, Function<Header, Consumer<Row>> open) {
        return readAll(problems, open, Optional.empty());
    }

    /** As the other {@code read}, but plain rows of plain files are read on every core, and go to {@code quotes} instead. */
    public void read(Problems problems, Function<Header, Consumer<Row>> open, Quotes quotes) {
        try (QuoteReader quick = new QuoteReader(quotes)) {
            readAll(problems, open, Optional.of(quick));
        }
    }

    private List<FileReading> readAll(
            Problems problems, Function<Header, Consumer<Row>> open, Optional<QuoteReader> quick) {
        remarks.forEach(problems::add);
        parts.stream().map(Part::source).distinct().forEach(source -> checkMentions(source, problems));
        Function<OpenPart, Consumer<Row>> readers = readers(open, problems);
        List<FileReading> readings = new ArrayList<>();
        try (Joins joins = new Joins(layout, parts, this::row, problems)) {
            long total = joins.ownRows().stream()
                    .mapToLong(part -> part.content().toFile().length())
                    .sum();
            long before = 0;
            for (Part part : joins.ownRows()) {
                long start = before;
                problems.check(() -> {
                    try (OpenPart file = OpenPart.of(
                            layout,
                            part,
                            bytes -> progress.reached("Reading " + layout.name(), start + bytes, total))) {
                        List<JoinedFile.Link> links = joins.link(file.header());
                        Consumer<Row> reader = readers.apply(file);
                        readings.add(new PartReader(file, links, this::row, problems)
                                .read(reader, quick.filter(any -> links.isEmpty())));
                    }
                });
                before += part.content().toFile().length();
            }
            readings.addAll(joins.finish());
        }
        return readings;
    }

    /** One for each way in which its files are read. A file that is joined to the others is shown on its own. */
    public List<FilePreview> previews(FilePreview.Cleaning cleaning) {
        return parts.stream()
                .collect(
                        Collectors.groupingBy(part -> part.source().keyed(""), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> preview(alike.get(0), alike.size(), cleaning))
                .toList();
    }

    private FilePreview preview(Part part, int files, FilePreview.Cleaning cleaning) {
        Problems problems = new Problems();
        List<String> sheets = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        checkMentions(part.source(), problems);
        Optional<FileReading> reading = problems.attempt(() -> {
            sheets.addAll(OpenPart.sheetNames(part));
            try (OpenPart file = OpenPart.of(layout, part, bytes -> {})) {
                titles.addAll(file.header().heading().titles());
                Consumer<Row> reader = readers(
                                header -> {
                                    Function<Row, List<String>> cleaner = cleaning.of(header, problems);
                                    return row -> rows.add(cleaner.apply(row));
                                },
                                problems)
                        .apply(file);
                return new PartReader(file, List.of(), this::row, problems).readFirst(FilePreview.ROWS_READ, reader);
            }
        });
        return new FilePreview(
                part.source(),
                part.file(),
                files,
                sheets,
                titles,
                rows.stream().limit(FilePreview.ROWS_KEPT).toList(),
                reading,
                problems.list());
    }

    private Function<OpenPart, Consumer<Row>> readers(Function<Header, Consumer<Row>> open, Problems problems) {
        if (layout.form() != Layout.Form.BY_CURRENCY) {
            return file -> open.apply(file.header());
        }
        RateRows rates = new RateRows();
        // The faults of this first reading are met again in the second.
        Problems unheard = new Problems();
        for (Part part : parts.stream().anyMatch(each -> each.source().base().isPresent()) ? parts : List.<Part>of()) {
            unheard.check(() -> {
                try (OpenPart file = OpenPart.of(layout, part, bytes -> {})) {
                    new PartReader(file, List.of(), this::row, unheard).read(rates.noting(file), Optional.empty());
                }
            });
        }
        return file -> rates.converting(file, open.apply(file.header()), problems);
    }

    private Row row(OpenPart file, Problems problems) {
        return new Row(
                file.header(),
                ComputedColumns.of(file.header()),
                column -> new DateColumn(file, column, dateOrders, problems),
                column -> new NumberColumn(file, column, decimalMarks, neighbours, problems));
    }

    /** One folder may serve several methodologies, so a column of securities or of prices that is unknown may be one that another reads. */
    private void checkMentions(Source source, Problems problems) {
        for (Scalar name : source.columns().mentions()) {
            if (layout.find(Names.snake(name.text())).isEmpty()) {
                problems.add(new Problem(
                        layout.form() == Layout.Form.OWN_FIELDS || layout.name().equals("prices")
                                ? Problem.Severity.WARNING
                                : Problem.Severity.ERROR,
                        name.location(),
                        "the " + layout.name() + " table has no column '" + name.text() + "'",
                        Suggestions.hint(name.text(), layout.names())));
            }
        }
    }
}

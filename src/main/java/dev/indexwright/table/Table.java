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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** One table, in one file or several. It is streamed, so its size does not matter. */
public final class Table {

    private final Layout layout;
    private final Location location;
    private final List<Part> parts;
    private final List<Path> passedOver;
    private final ReadProgress progress;
    private final Siblings<DateOrder> dateOrders;
    private final Siblings<DecimalMark> decimalMarks;

    Table(Layout layout, Location location, List<Part> parts, List<Path> passedOver, ReadProgress progress) {
        this.layout = layout;
        this.location = location;
        this.parts = parts;
        this.passedOver = passedOver;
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
        passedOver.forEach(file -> problems.warning(
                Location.of(file.toString()),
                "this file is not read, because of its extension",
                "if it is part of the table, save it as .csv, .tsv or .xlsx"));
        long total =
                parts.stream().mapToLong(part -> part.file().toFile().length()).sum();
        long before = 0;
        List<FileReading> readings = new ArrayList<>();
        for (Part part : parts) {
            long start = before;
            problems.attempt(() -> read(
                            part,
                            problems,
                            open,
                            quick,
                            bytes -> progress.reached("Reading " + layout.name(), start + bytes, total)))
                    .ifPresent(readings::add);
            before += part.file().toFile().length();
        }
        return readings;
    }

    private FileReading read(
            Part part,
            Problems problems,
            Function<Header, Consumer<Row>> open,
            Optional<QuoteReader> quick,
            LongConsumer bytesRead) {
        checkMentions(part.source(), problems);
        try (OpenPart file = OpenPart.of(layout, part, bytesRead)) {
            Consumer<Row> reader = open.apply(file.header());
            Row row = new Row(
                    file.header(),
                    column -> new DateColumn(file, column, dateOrders, problems),
                    column -> new NumberColumn(file, column, decimalMarks, problems));
            return new PartReader(file, row, problems).read(reader, quick);
        }
    }

    /** One folder may serve several methodologies, so a column of securities that is unknown may be another's own field. */
    private void checkMentions(Source source, Problems problems) {
        for (Scalar name : source.columns().mentions()) {
            if (layout.find(Names.snake(name.text())).isEmpty()) {
                problems.add(new Problem(
                        layout.form() == Layout.Form.OWN_FIELDS ? Problem.Severity.WARNING : Problem.Severity.ERROR,
                        name.location(),
                        "the " + layout.name() + " table has no column '" + name.text() + "'",
                        Suggestions.hint(name.text(), layout.names())));
            }
        }
    }
}

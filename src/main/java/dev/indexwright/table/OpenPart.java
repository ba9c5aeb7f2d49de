package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.file.DelimitedSheet;
import dev.indexwright.table.file.Sheet;
import dev.indexwright.table.file.TableFile;
import dev.indexwright.table.mapping.FileFormat;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Names;
import dev.indexwright.yaml.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A file whose sheet or delimiter has been chosen, and whose header has been found.
 *
 * @param head the first rows that are not empty
 */
record OpenPart(TableFile file, Sheet sheet, List<Cells> head, Header header) implements AutoCloseable {

    static final int HEAD_ROWS = 1200;
    private static final int HEAD_SIZE = 2_000_000;

    /** What keeping a cell costs beside its characters. */
    private static final int CELL_SIZE = 8;

    private record Candidate(Sheet sheet, List<Cells> head, Optional<Heading> heading, Optional<InputException> fault) {
        int score() {
            return heading.map(Heading::score).orElse(-1);
        }

        /** With no names to go by, the right delimiter is the one that cuts the header as it cuts the rows. */
        long rowsLikeHeader() {
            int width = heading.map(found -> found.row().texts().size()).orElse(0);
            return width < 2
                    ? 0
                    : head.stream().filter(row -> row.texts().size() == width).count();
        }
    }

    private static TableFile open(Part part, LongConsumer progress) {
        FileFormat format = part.source().format();
        return TableFile.open(
                part.content(),
                part.file().toString(),
                format.encoding(),
                part.source().query().isPresent() ? Optional.of(',') : format.delimiter(),
                progress);
    }

    static List<String> sheetNames(Part part) {
        try (TableFile file = open(part, bytes -> {})) {
            return file.sheets().stream()
                    .map(Sheet::name)
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
    }

    static OpenPart of(Layout layout, Part part, LongConsumer progress) {
        TableFile file = open(part, progress);
        try {
            ColumnNames names = new ColumnNames(layout, part.source().columns());
            Candidate best = choose(
                    layout,
                    part,
                    sheets(file, layout, part).stream()
                            .map(sheet -> candidate(sheet, layout, names, part.source()))
                            .toList());
            Heading heading = best.heading().orElseThrow(() -> best.fault().orElseGet(() -> headless(part, best)));
            return new OpenPart(
                    file, best.sheet(), best.head(), new Header(layout, part, heading, below(heading, best.head())));
        } catch (InputException e) {
            file.close();
            throw e;
        }
    }

    private static List<? extends Sheet> sheets(TableFile file, Layout layout, Part part) {
        List<String> names = file.sheets().stream()
                .map(Sheet::name)
                .filter(name -> !name.isEmpty())
                .toList();
        Optional<Scalar> asked = part.source().format().sheet();
        String wanted = asked.map(Scalar::text).orElse(layout.name());
        List<? extends Sheet> named = file.sheets().stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted))
                .toList();
        if (named.isEmpty() && asked.isPresent()) {
            throw asked.get().error(part.file() + " has no sheet '" + wanted + "'", Suggestions.hint(wanted, names));
        }
        List<? extends Sheet> visible =
                file.sheets().stream().filter(sheet -> !sheet.isHidden()).toList();
        if (visible.isEmpty() && named.isEmpty()) {
            throw new InputException(Location.of(part.file().toString()), "the workbook has no visible sheet");
        }
        return named.isEmpty() || (asked.isEmpty() && hasNumberedTwin(names, wanted)) ? visible : named;
    }

    /** A table that outgrew its sheet goes on in the next. */
    private static boolean hasNumberedTwin(List<String> sheets, String name) {
        return sheets.stream().anyMatch(other -> Names.fold(other).matches(name + "\\d+"));
    }

    private static Candidate candidate(Sheet sheet, Layout layout, ColumnNames names, Source source) {
        List<Cells> head = new ArrayList<>();
        Optional<InputException> fault = readHead(sheet, head);
        return new Candidate(sheet, head, heading(new HeadingFinder(layout, names, head), sheet, source), fault);
    }

    /** Adds the sheet's first rows to the list, and returns any fault that stopped it. */
    static Optional<InputException> readHead(Sheet sheet, List<Cells> head) {
        long[] size = {0};
        try {
            sheet.scan(row -> {
                if (row.width() > 0) {
                    head.add(row);
                    size[0] += row.texts().stream()
                            .mapToInt(text -> text.length() + CELL_SIZE)
                            .sum();
                }
                return head.size() < HEAD_ROWS && size[0] < HEAD_SIZE;
            });
        } catch (InputException e) {
            // With the wrong delimiter this means nothing; with the right one it is met again in the full reading.
            return Optional.of(e);
        }
        return Optional.empty();
    }

    static Optional<Heading> heading(HeadingFinder finder, Sheet sheet, Source source) {
        Optional<Integer> line = source.format().headerRow();
        if (line.isPresent()) {
            return line.get() == FileFormat.NO_HEADER ? finder.none() : finder.onLine(line.get());
        }
        if (sheet.holdsOnlyRecords() || source.query().isPresent()) {
            return finder.first();
        }
        return source.columns().hasPositions() ? finder.bestOrNone() : finder.best();
    }

    private static Candidate choose(Layout layout, Part part, List<Candidate> candidates) {
        Candidate best = Collections.max(
                candidates, Comparator.comparingInt(Candidate::score).thenComparingLong(Candidate::rowsLikeHeader));
        // Another sheet that has all the required columns is a rival, even if it has fewer of the rest.
        long enough = Math.min(
                best.score(),
                ColumnNames.REQUIRED
                        * layout.columns().stream().filter(Column::required).count());
        List<String> equals = candidates.stream()
                .filter(other -> other.score() >= enough && other.rowsLikeHeader() > 1)
                .map(other -> other.sheet().name())
                .filter(name -> !name.isEmpty())
                .toList();
        if (equals.size() > 1) {
            throw new InputException(
                    Location.of(part.file().toString()),
                    (best.sheet().holdsOnlyRecords() ? "the lists '" : "the sheets '") + String.join("' and '", equals)
                            + "' could each hold the " + part.source().table() + " table",
                    "say which in data.yaml: " + part.source().line("sheet: " + Source.quoted(equals.get(0)))
                            + "; a list of such entries reads several");
        }
        return best;
    }

    private static InputException headless(Part part, Candidate best) {
        Location location = Location.of(part.file().toString());
        if (best.head().isEmpty()) {
            return new InputException(location, "the file is empty", "it needs at least a header row");
        }
        return new InputException(
                location,
                part.source()
                        .format()
                        .headerRow()
                        .map(line -> "line " + line + ", which data.yaml gives as the header_row, is empty")
                        .orElse("none of the first " + HeadingFinder.ROWS_SEARCHED + " rows names the columns"),
                "give the header's line in data.yaml: " + part.source().line("header_row: ...")
                        + "; if the file has none, give the columns by position: "
                        + part.source().line("columns: {date: 1, ...}"));
    }

    /** What the file says above its header, or beside its records. */
    List<Cells> notes() {
        return Stream.concat(
                        head.stream()
                                .filter(row -> row.line() < header.location().line()),
                        sheet.notes().stream())
                .toList();
    }

    /** The first rows below the header. */
    List<Cells> sample() {
        return below(header.heading(), head);
    }

    static List<Cells> below(Heading heading, List<Cells> rows) {
        return rows.stream().filter(row -> row.line() > heading.lastLine()).toList();
    }

    /** Gives the rows below the header that are not empty, until the visitor returns false. */
    void scan(Predicate<Cells> visitor) {
        int lastLine = header.heading().lastLine();
        sheet.scan(row -> row.line() <= lastLine || row.width() == 0 || visitor.test(row));
    }

    /** For people. */
    String format() {
        return header.source().query().isPresent() ? "the rows of a query" : sheet.format();
    }

    boolean isSeparatedBySemicolons() {
        return sheet instanceof DelimitedSheet text && text.delimiter() == ';';
    }

    @Override
    public void close() {
        file.close();
    }
}

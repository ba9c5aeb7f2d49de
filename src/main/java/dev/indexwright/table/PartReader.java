package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.FileReading;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.file.DelimitedSheet;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import dev.indexwright.yaml.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes one file's rows to their reader, and keeps account of those that it leaves out. */
final class PartReader {

    private static final int MOST_ASIDES_NAMED = 20;
    private static final int ROWS_THAT_SHOW_THE_FORM = 50;

    private final OpenPart part;
    private final Header header;
    private final Row row;
    private final List<JoinedFile.Link> links;
    private final Problems problems;
    private final Asides asides;
    private final RowFilter filter;
    private final DamagedIds ids;
    private final NearTwins twins;
    private final int headerCells;
    private final int cellsNeeded;
    private final List<Cells> sinceLastRow = new ArrayList<>();
    private int asidesNamed;
    private long rows;
    private long filtered;
    private long skipped;
    private boolean hasShortRows;

    /** The function makes the row through which the file is read. */
    PartReader(
            OpenPart part, List<JoinedFile.Link> links, BiFunction<OpenPart, Problems, Row> rows, Problems problems) {
        this.part = part;
        this.header = part.header();
        this.links = links;
        this.filter = new RowFilter(header);
        this.row = rows.apply(part, problems);
        this.problems = problems;
        this.asides = new Asides(header);
        this.ids = new DamagedIds(part, problems);
        this.twins = new NearTwins(header, problems);
        this.headerCells = header.heading().titles().size();
        this.cellsNeeded = header.bindings().stream()
                .filter(column -> header.layout()
                        .find(column.name())
                        .map(Column::required)
                        .orElse(column.type().isNumber()))
                .filter(column -> !column.title().isEmpty())
                .flatMap(column -> column.positions().stream())
                .reduce(0, (most, position) -> Math.max(most, position + 1));
    }

    Row row() {
        return row;
    }

    /** A faulty row is recorded, and costs only itself. */
    FileReading read(Consumer<Row> reader, Optional<QuoteReader> quick) {
        return read(reader, quick.isPresent() ? ROWS_THAT_SHOW_THE_FORM : Long.MAX_VALUE, quick);
    }

    FileReading readFirst(long mostRows, Consumer<Row> reader) {
        return read(reader, mostRows, Optional.empty());
    }

    /** After so many rows, the quick reader takes over, if there is one. */
    private FileReading read(Consumer<Row> reader, long mostRows, Optional<QuoteReader> quick) {
        Consumer<Cells> each = cells -> {
            try {
                take(cells, reader);
            } catch (InputException e) {
                e.problems().forEach(problems::add);
            }
        };
        Units.check(part, problems);
        NameDates.check(part, problems);
        warnOfRowsAbove();
        OptionalInt next = readFrom(0, mostRows, each);
        if (next.isPresent() && quick.isPresent()) {
            quick.orElseThrow()
                    .read(part, row, filter, next.getAsInt(), this::count, each)
                    .ifPresent(line -> readFrom(line, Long.MAX_VALUE, each));
        }
        row.finish();
        links.forEach(link -> link.warnOfMissing(problems));
        warnOfFallbacks();
        return reading();
    }

    /** Returns the line of the first row that it has not read, if any. */
    private OptionalInt readFrom(int firstLine, long mostRows, Consumer<Cells> each) {
        OptionalInt[] next = {OptionalInt.empty()};
        part.scan(cells -> {
            if (rows >= mostRows) {
                next[0] = OptionalInt.of(cells.line());
            } else if (cells.line() >= firstLine) {
                each.accept(cells);
            }
            return next[0].isEmpty();
        });
        return next[0];
    }

    private void count(long plainRows) {
        if (plainRows > 0) {
            rows += plainRows;
            warnOfAsides();
        }
    }

    private void take(Cells cells, Consumer<Row> reader) {
        if (cells.width() == 0) {
            return;
        }
        if (asides.isAside(cells)) {
            asides.checkIsNoOtherHeader(cells);
            skipped++;
            if (asidesNamed + sinceLastRow.size() < MOST_ASIDES_NAMED && !asides.repeatsHeader(cells)) {
                sinceLastRow.add(cells);
            }
            return;
        }
        warnOfAsides();
        checkWidth(cells);
        warnIfRowsAreSwallowed(cells);
        row.moveTo(cells);
        links.forEach(link -> link.fill(row));
        if (filter.test(row)) {
            rows++;
            links.forEach(link -> link.check(row));
            ids.check(cells);
            twins.check(cells);
            row.giveTo(reader, problems);
        } else {
            filtered++;
        }
    }

    private void warnOfRowsAbove() {
        List<Cells> above = part.head().stream()
                .filter(cells -> cells.line() < header.location().line() && asides.isPlainlyData(cells))
                .toList();
        if (!above.isEmpty()) {
            problems.warning(
                    header.at(above.get(0)),
                    Numbers.count(above.size(), "row") + " above the header, which is on line "
                            + header.location().line() + ", may be data, and " + (above.size() == 1 ? "is" : "are")
                            + " not read",
                    "if so, move the header to the top");
        }
    }

    /** A footer is ordinary, but words in the middle of a table may be a damaged row. */
    private void warnOfAsides() {
        for (Cells aside : sinceLastRow) {
            problems.warning(
                    header.at(aside),
                    "this row is not data, and is skipped: " + Names.abridge(String.join(" | ", aside.filled())),
                    "");
        }
        asidesNamed += sinceLastRow.size();
        sinceLastRow.clear();
    }

    private void checkWidth(Cells cells) {
        int count = cells.texts().size();
        if (count == headerCells || part.sheet().isRagged()) {
            return;
        }
        int named = header.heading().row().width();
        boolean tooLong = count > headerCells && cells.width() > named;
        String message = "this row has " + Numbers.count(count, "cell") + ", but the header has " + headerCells;
        if (tooLong || count < cellsNeeded) {
            throw new InputException(
                    header.at(cells), message, tooLong ? "a value that contains a comma must be in double quotes" : "");
        }
        if (count < named && !hasShortRows) {
            hasShortRows = true;
            problems.warning(header.at(cells), message, "in any such row, the last cells are taken as empty");
        }
    }

    /** Two stray quotes make one cell of all the rows between them. */
    private void warnIfRowsAreSwallowed(Cells cells) {
        if (part.sheet() instanceof DelimitedSheet sheet && headerCells > 1) {
            for (String text : cells.texts()) {
                if ((text.indexOf('\n') >= 0
                                || (text.length() > 0 && text.charAt(text.length() - 1) == sheet.delimiter()))
                        && text.chars().filter(c -> c == sheet.delimiter()).count() >= headerCells - 1) {
                    problems.warning(
                            header.at(cells), "a cell of this row seems to hold other rows", "look for a stray quote");
                }
            }
        }
    }

    private void warnOfFallbacks() {
        Source source = header.source();
        if (part.sheet() instanceof DelimitedSheet text && text.fellBack()) {
            problems.warning(
                    Location.of(header.location().file()),
                    "the file is not UTF-8, so it is read as Windows-1252",
                    header.advice("if accented letters look wrong, name its encoding", "encoding: windows-1250"));
        }
        Map<String, Scalar> defaults = source.columns().defaults();
        defaults.values().stream()
                .findFirst()
                .ifPresent(first -> problems.warning(
                        Location.of(first.location().file(), first.location().line()),
                        source.table() + " take these defaults where the file gives none: "
                                + defaults.entrySet().stream()
                                        .map(entry -> entry.getKey() + " "
                                                + entry.getValue().text())
                                        .collect(Collectors.joining(", ")),
                        ""));
        if (rows == 0 && filtered > 0) {
            problems.warning(
                    source.where().orElseThrow().location(), "this filter leaves no row of " + header.file(), "");
        }
    }

    private FileReading reading() {
        List<FileReading.Column> columns = header.layout().names().stream()
                .flatMapToInt(name -> new Problems()
                        .attempt(() -> header.column(name)).stream().mapToInt(column -> column))
                .filter(column -> column != Header.ABSENT)
                .mapToObj(column -> {
                    Binding binding = header.bindings().get(column);
                    return new FileReading.Column(
                            binding.name(),
                            binding.positions().isEmpty() ? "" : binding.title(),
                            Stream.of(
                                            header.origin(binding.name()).stream(),
                                            row.notes(column).stream(),
                                            defaultNote(binding).stream())
                                    .flatMap(notes -> notes)
                                    .toList());
                })
                .toList();
        return new FileReading(
                header.layout().name(),
                header.file(),
                part.format()
                        + header.source()
                                .base()
                                .map(base -> "; rates against " + base + ", turned into rates per US dollar")
                                .orElse(""),
                header.location().line(),
                rows,
                filtered,
                skipped + header.heading().lastLine() - header.location().line(),
                columns,
                header.unused());
    }

    private Optional<String> defaultNote(Binding binding) {
        return binding.otherwise()
                .map(value -> header.isWide()
                                && binding.name().equals(header.layout().names().get(1))
                        ? "the header, which has "
                                + Numbers.count(
                                        header.slices().size(), binding.name().equals("id") ? "id" : "code")
                        : "default " + value.text());
    }
}

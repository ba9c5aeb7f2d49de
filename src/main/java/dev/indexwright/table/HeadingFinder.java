package dev.indexwright.table;

import dev.indexwright.table.file.Cells;
import dev.indexwright.table.mapping.FileFormat;
import dev.indexwright.text.DateText;
import dev.indexwright.text.NumberText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the header from the titles and notes above it: it is the row that names most of the table's columns. */
final class HeadingFinder {

    static final int ROWS_SEARCHED = 200;

    private static final int MOST_ROWS_BELOW = 4;

    private final Layout layout;
    private final ColumnNames names;
    private final List<Cells> rows;

    /** The rows are the file's first that are not empty. */
    HeadingFinder(Layout layout, ColumnNames names, List<Cells> rows) {
        this.layout = layout;
        this.names = names;
        this.rows = rows;
    }

    Optional<Heading> onLine(int line) {
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).line() == line)
                .mapToObj(this::at)
                .findFirst();
    }

    /** Of a format whose first row is always the header. */
    Optional<Heading> first() {
        return rows.stream().findFirst().map(row -> new Heading(row, List.of(), row.texts(), names.score(row.texts())));
    }

    /** For a file that has no header: its columns are named by their positions. */
    Optional<Heading> none() {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.texts().size(), TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(usual -> IntStream.rangeClosed(1, usual.getKey())
                        .mapToObj(position -> "column " + position)
                        .toList())
                .map(titles ->
                        new Heading(new Cells(FileFormat.NO_HEADER, titles, new BitSet()), List.of(), titles, 0));
    }

    /** Where columns are given by position, a row is the header only if it shows that it is one. Else it would be lost without a word. */
    Optional<Heading> bestOrNone() {
        return best().filter(heading -> heading.score() > 0
                        || (!hasFigure(heading.row())
                                && heading.row().width() > 1
                                && rows.stream().anyMatch(HeadingFinder::hasFigure)))
                .or(this::none);
    }

    /** Of equals, the widest, and then the first. */
    Optional<Heading> best() {
        Comparator<Heading> order = Comparator.comparingInt(Heading::score)
                .thenComparingInt(heading -> heading.row().width());
        Optional<Heading> best = Optional.empty();
        for (int index = 0; index < Math.min(rows.size(), ROWS_SEARCHED); index++) {
            if (rows.get(index).texts().stream().noneMatch(HeadingFinder::isDate)) {
                Heading heading = at(index);
                if (best.isEmpty() || order.compare(heading, best.get()) > 0) {
                    best = Optional.of(heading);
                }
            } else if (best.isPresent() && isFollowedByData(best.get(), rows.get(index))) {
                break;
            }
        }
        return best;
    }

    /** Saves looking at every row of the file's start, once the table has plainly begun. */
    private boolean isFollowedByData(Heading heading, Cells row) {
        return heading.score() > 2
                && row.filled().size() > 2
                && heading.row().filled().size() > 2;
    }

    private Heading at(int index) {
        Cells row = rows.get(index);
        List<Cells> below = rows.stream()
                .skip(index + 1L)
                .limit(MOST_ROWS_BELOW)
                .takeWhile(next -> continues(row, next))
                .toList();
        Deque<Cells> over = new ArrayDeque<>();
        for (int i = index - 1;
                i >= 0 && rows.get(i).line() == row.line() - (index - i) && !hasFigure(rows.get(i));
                i--) {
            over.push(rows.get(i));
        }
        Optional<Cells> above = Optional.ofNullable(over.peekLast());
        List<String> titles = new ArrayList<>();
        String group = "";
        int width = Math.max(
                row.texts().size(), below.stream().mapToInt(Cells::width).max().orElse(0));
        for (int column = 0; column < width; column++) {
            // A merged cell spans the columns up to the next label.
            String label = above.isPresent() ? above.get().text(column) : "";
            group = label.isEmpty() ? group : label;
            titles.add(title(column, row, group, label, below));
        }
        List<Cells> more = Stream.concat(over.stream().filter(labels -> labels.width() > 1), below.stream())
                .toList();
        return new Heading(row, more, List.copyOf(titles), names.score(titles));
    }

    private String title(int column, Cells row, String group, String label, List<Cells> below) {
        String own = row.text(column);
        String under = below.isEmpty() ? "" : below.get(0).text(column);
        // pandas names its index column on a row of its own.
        Stream<String> alone = below.stream()
                .filter(next -> next.filled().size() == 1 && column == 0)
                .map(next -> next.text(0));
        return Stream.concat(
                        Stream.of(
                                group.isEmpty() || own.isEmpty() ? "" : group + " " + own,
                                under.isEmpty() || own.isEmpty() ? "" : own + " " + under),
                        Stream.concat(alone, Stream.of(own.isEmpty() ? under : "", own.isEmpty() ? label : "")))
                .filter(title -> !title.isEmpty() && names.column(title).isPresent())
                .findFirst()
                .orElse(own.isEmpty() ? under : own)
                .replaceAll("\\s+", " ");
    }

    /** A further row of the header has no figures, and is not a row of data whose figures are all missing. */
    private boolean continues(Cells row, Cells next) {
        if (!layout.hasFigures() || hasFigure(next)) {
            return false;
        }
        List<String> underFigures = IntStream.range(0, next.width())
                .filter(column -> names.column(row.text(column))
                        .map(Column::type)
                        .or(() -> Optional.of(layout.others()))
                        .filter(type -> (type.isDate() || type.isNumber()) && !type.meansEmpty(next.text(column)))
                        .isPresent())
                .mapToObj(next::text)
                .toList();
        return underFigures.stream().noneMatch(text -> Character.isDigit(text.charAt(0)))
                && (!underFigures.isEmpty() || next.text(0).isEmpty());
    }

    private static boolean hasFigure(Cells row) {
        return row.filled().stream()
                .anyMatch(text -> isDate(text) || (NumberText.parse(text).isPresent() && !Units.isThousands(text)));
    }

    private static boolean isDate(String text) {
        return text.length() >= 6 && DateText.parse(text).isPresent();
    }
}

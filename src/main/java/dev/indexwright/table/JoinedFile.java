package dev.indexwright.table;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A file that adds columns to the rows of others. Its rows are held in memory, by their key. */
final class JoinedFile {

    private final Header header;
    private final Row row;
    private final List<Column> key;
    private final Map<List<String>, Cells> rows = new LinkedHashMap<>();
    private final Set<List<String>> matched = new HashSet<>();

    /** The row is the file's own, and the file stays open for as long as this is used. */
    JoinedFile(Header header, Row row, List<Column> key) {
        header.require(key.stream().map(Column::name).toList());
        if (header.isWide()) {
            throw new InputException(
                    header.location(), "a file that has a column for each id cannot be joined to another");
        }
        this.header = header;
        this.row = row;
        this.key = key;
    }

    /** The table's columns that {@code join} names. {@code true} stands for the id. */
    static List<Column> key(Layout layout, Source source) {
        List<Column> named = source.join().stream()
                .map(name -> layout.find(name.text().equals("true") ? "id" : Names.snake(name.text()))
                        .orElseThrow(() -> name.error(
                                "the " + layout.name() + " table has no column '" + name.text() + "' to join by",
                                Suggestions.hint(name.text(), layout.names()))))
                .toList();
        return named.isEmpty() ? layout.find("id").stream().toList() : named;
    }

    /** Takes the row that the file is at. A row may be repeated, but not contradicted. */
    void add() {
        Cells cells = row.cells();
        List<String> own = keyOf(header, row);
        Cells first = rows.putIfAbsent(own, cells);
        if (first != null) {
            List<String> texts = texts();
            row.moveTo(first);
            if (!texts().equals(texts)) {
                throw new InputException(
                        header.at(cells),
                        String.join(", ", own) + " is also at " + header.at(first) + ", with different values",
                        header.advice(
                                "keep one row for each with 'where', or join by a date too",
                                "join: [id, " + (header.layout().find("date").isPresent() ? "date" : "as_of") + "]"));
            }
        }
    }

    private List<String> texts() {
        return lent().stream()
                .map(column -> row.text(header.column(column.name())))
                .toList();
    }

    private List<String> keyOf(Header file, Row of) {
        return key.stream()
                .map(column -> {
                    int number = file.column(column.name());
                    return column.type().isDate() ? of.date(number).toString() : of.requiredText(number);
                })
                .toList();
    }

    private List<Column> lent() {
        return header.layout().columns().stream()
                .filter(column -> !key.contains(column) && header.has(column.name()))
                .toList();
    }

    boolean hasId(String id) {
        return rows.containsKey(List.of(id));
    }

    /** Makes room for its columns in another file's header, and joins it to that file. */
    Link link(Header other) {
        other.require(key.stream().map(Column::name).toList());
        List<Column> columns = lent().stream()
                .filter(column -> !other.source().columns().computed().containsKey(column.name()))
                .toList();
        columns.forEach(column -> other.borrow(column, header.file()));
        return new Link(other, columns);
    }

    /** Rows that match nothing are not used, and that must not pass unseen. */
    void warnOfUnmatched(Problems problems) {
        rows.entrySet().stream()
                .filter(entry -> !matched.contains(entry.getKey()))
                .findFirst()
                .ifPresent(first -> problems.warning(
                        header.at(first.getValue()),
                        "this file is joined to another, which has no row for "
                                + Numbers.count((long) rows.size() - matched.size(), "row") + " of it, such as "
                                + String.join(", ", first.getKey()),
                        "those are not used"));
    }

    /** The join to one other file. */
    final class Link {

        private final Header other;
        private final List<Column> columns;
        private boolean found;
        private long missing;
        private Optional<Problem> firstMissing = Optional.empty();

        private Link(Header other, List<Column> columns) {
            this.other = other;
            this.columns = columns;
        }

        /** Fills the empty cells of the other file's row. A cell of either file outranks a default. */
        void fill(Row theirs) {
            List<String> sought = keyOf(other, theirs);
            found = rows.containsKey(sought);
            if (found) {
                matched.add(sought);
                row.moveTo(requireNonNull(rows.get(sought)));
                for (Column column : columns) {
                    int from = header.column(column.name());
                    int to = other.column(column.name());
                    if (!row.isEmpty(from)
                            && (theirs.isEmpty(to) || (theirs.takesDefault(to) && !row.takesDefault(from)))) {
                        theirs.borrow(to, row, from);
                    }
                }
            }
        }

        /** Once the other file's row is filled and kept. Throws if the two files disagree. */
        void check(Row theirs) {
            if (!found && missing++ == 0) {
                firstMissing = Optional.of(new Problem(
                        Problem.Severity.WARNING, theirs.location(), String.join(", ", keyOf(other, theirs)), ""));
            }
            for (Column column : found ? columns : List.<Column>of()) {
                int ours = header.column(column.name());
                int at = other.column(column.name());
                if (!column.name().equals("name")
                        && !row.isEmpty(ours)
                        && !row.takesDefault(ours)
                        && !agree(column.type(), ours, theirs, at)) {
                    throw new InputException(
                            row.location(),
                            "%s of %s is '%s' here, but '%s' at %s"
                                    .formatted(
                                            column.name(),
                                            String.join(", ", keyOf(header, row)),
                                            Names.abridge(row.text(ours)),
                                            Names.abridge(theirs.text(at)),
                                            theirs.location(at)),
                            "joined files must agree; to pass over this file's column, add `ignore: ["
                                    + Source.quoted(header.title(ours)) + "]` to its entry in data.yaml");
                }
            }
        }

        private boolean agree(ColumnType type, int ours, Row theirs, int at) {
            if (row.text(ours).equalsIgnoreCase(theirs.text(at)) && !type.isNumber()) {
                return true;
            } else if (type.isDate()) {
                int firstYear = (row.hasShortYear(ours) ? theirs.date(at) : row.date(ours)).getYear();
                return row.date(ours, firstYear).equals(theirs.date(at, firstYear));
            }
            return type.isNumber()
                    ? row.number(ours) == theirs.number(at)
                    : type == ColumnType.FLAG && row.flag(ours) == theirs.flag(at);
        }

        void warnOfMissing(Problems problems) {
            firstMissing.ifPresent(first -> problems.warning(
                    first.location(),
                    TableFiles.name(header.file()) + " has no row for " + Numbers.count(missing, "row")
                            + " of this file, such as " + first.message(),
                    "the cells that it would give are empty"));
        }
    }
}

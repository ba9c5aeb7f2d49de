package dev.indexwright.securities;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads and checks a table of securities. */
public final class SecuritiesReader<R extends ListedRow> {
    /** A text with its code. Rows share one copy of it. */
    private record Word(int code, String text) {}

    private final SecurityList list;
    private final SecurityCells cells;
    private final Problems problems;
    private final Vocabulary vocabulary = new Vocabulary();
    private final RowColumns<R> columns;
    private final Map<String, Word> words = new HashMap<>();
    private final Map<String, List<R>> rows = new LinkedHashMap<>();
    private final Set<Field> absent = new HashSet<>();
    private List<String> unusedColumns = List.of();
    private Location header = Location.NOWHERE;

    /** The function gives a row the kind's own type. */
    public SecuritiesReader(SecurityList list, SecurityCells cells, Function<ListedRow, R> type, Problems problems) {
        this.list = list;
        this.cells = cells;
        this.problems = problems;
        this.columns = new RowColumns<>(list.fields().slots(), type);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public RowColumns<R> columns() {
        return columns;
    }

    /**
     * Each security's rows, oldest first, in order of its first id.
     *
     * @param supplied the fields that a file may lack, because the kind fills them
     * @param complete fills and checks a row once its cells are read
     */
    public List<List<R>> read(Table table, Predicate<Field> supplied, BiConsumer<R, Header> complete) {
        table.read(problems, file -> open(file, supplied, complete));
        if (rows.isEmpty() && !problems.hasErrors()) {
            problems.error(table.location(), "the " + list.table() + " table has no rows");
        }
        rows.values().forEach(history -> history.sort(Comparator.comparing(ListedRow::asOf)));
        return Successions.histories(list, rows, problems);
    }

    /** In place of {@link #read}, where there is no table: a row for each id, which has only the supplied fields. */
    public List<List<R>> make(
            Collection<String> ids, Location source, Predicate<Field> supplied, Consumer<R> complete) {
        header = source;
        list.fields().all().stream()
                .filter(field -> !field.equals(SecurityFields.ID) && !supplied.test(field))
                .forEach(absent::add);
        for (String id : ids) {
            R security = columns.add(id, source);
            put(SecurityFields.ID, id);
            complete.accept(security);
            add(security);
        }
        return Successions.histories(list, rows, problems);
    }

    public Securities.Heading heading() {
        return new Securities.Heading(header, absent, unusedColumns);
    }

    private Consumer<Row> open(Header file, Predicate<Field> supplied, BiConsumer<R, Header> complete) {
        List<Field> fields = list.fields().all();
        header = file.location();
        int[] positions = new int[list.fields().slots()];
        fields.forEach(field -> positions[field.slot()] = file.column(field.name()));
        List<Field> lacking = fields.stream()
                .filter(field -> positions[field.slot()] == Header.ABSENT && !supplied.test(field))
                .toList();
        lacking.stream().filter(field -> !list.required().contains(field)).forEach(absent::add);
        unusedColumns = file.unused().stream().map(Names::snake).toList();
        file.require(list.required().stream()
                .filter(supplied.negate())
                .map(Field::name)
                .toList());
        file.warnOfSlips(
                problems,
                fields.stream()
                        .filter(field -> field.presence() == Field.Presence.OPTIONAL || !lacking.contains(field))
                        .map(Field::name)
                        .toList());
        List<Field> present = fields.stream()
                .filter(field -> positions[field.slot()] != Header.ABSENT)
                .toList();
        return row -> {
            R security = columns.add(row.requiredText(positions[SecurityFields.ID.slot()]), row.location());
            present.forEach(field -> read(field, file, row, positions[field.slot()]));
            complete.accept(security, file);
            add(security);
        };
    }

    private void read(Field field, Header file, Row row, int column) {
        if (!row.isEmpty(column) && cells.isRead(field, file, row)) {
            problems.check(() -> {
                if (field.type() == FieldType.TEXT) {
                    put(field, cells.text(field, row, column));
                } else {
                    columns.set(field, cells.value(field, file, row, column));
                }
            });
        }
    }

    /** Fills a text cell of the last row. */
    public void put(Field field, String text) {
        Word word = words.computeIfAbsent(text, same -> new Word(vocabulary.add(same), same));
        columns.set(field, word.code(), word.text());
    }

    private void add(R row) {
        List<R> history = rows.computeIfAbsent(row.id(), id -> new ArrayList<>(1));
        for (R other : history) {
            if (other.asOf().equals(row.asOf())) {
                if (!other.saysTheSameAs(row)) {
                    problems.error(
                            row.location(),
                            list.noun() + " " + row.id() + " is also at " + other.location()
                                    + ", with different values",
                            "rows of one " + list.noun() + " need different as_of dates");
                }
                return;
            }
        }
        history.add(row);
    }
}

package dev.indexwright.market;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.FileReading;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.text.Names;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The series table. Ids match in any case. */
public final class SeriesTable {

    private final Map<String, Series> byId = new TreeMap<>();
    /** Every id as it is written, with its key if it is wanted. */
    private final Map<String, Optional<String>> present = new HashMap<>();

    private final Map<String, Header> filesByKey = new HashMap<>();
    private final Predicate<String> wanted;
    private final Location location;
    private final List<FileReading> readings;

    /** Reads only the wanted series, so that a fault in one that is not used stops nothing. */
    public SeriesTable(DataFolder folder, Predicate<String> wanted, Problems problems) {
        Table table = folder.require(MarketTables.SERIES);
        this.wanted = wanted;
        this.location = table.location();
        this.readings = table.read(problems, header -> {
            filesByKey.put(key(header.key()), header);
            return SeriesColumns.open(header, this::add);
        });
    }

    public static boolean isIn(DataFolder folder) {
        return folder.find(MarketTables.SERIES).isPresent();
    }

    /** The form in which ids are compared, and given to {@code wanted}. */
    public static String key(String id) {
        return Names.snake(id);
    }

    private void add(String id, Row row, int date, int value) {
        Optional<String> wantedKey =
                present.computeIfAbsent(id, written -> Optional.of(key(written)).filter(wanted));
        if (wantedKey.isPresent() && !row.isEmpty(value)) {
            byId.computeIfAbsent(wantedKey.get(), key -> new Series(id))
                    .add(row.date(date), row.number(value), row.location());
        }
    }

    public Optional<Series> find(String id) {
        return Optional.ofNullable(byId.get(key(id)));
    }

    public Series require(String id) {
        Header file = filesByKey.get(key(id));
        if (file != null && !present.containsKey(file.key()) && find(id).isEmpty() && !file.has("value")) {
            throw new InputException(
                    file.location(),
                    "this file has no column of values that can be told from the rest",
                    file.hint("value"));
        }
        return find(id).orElseThrow(() -> new InputException(
                location,
                "the series table has no values for '" + id + "'",
                Suggestions.hint(id, new TreeSet<>(present.keySet()))));
    }

    /** In order of id. */
    public Collection<Series> all() {
        return byId.values();
    }

    public List<FileReading> readings() {
        return readings;
    }
}

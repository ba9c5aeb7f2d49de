package dev.indexwright.data;

import dev.indexwright.data.table.DataFolder;
import dev.indexwright.data.table.Header;
import dev.indexwright.data.table.Row;
import dev.indexwright.data.table.Table;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The series table: long ({@code date,id,value}), wide, a file for each series, or a {@code levels.csv}. Ids match in any case. */
public final class SeriesTable {

    private static final Set<String> MORE_HEADERS = Set.of("Ticker", "Date");

    private final Map<String, Series> byId = new HashMap<>();
    private final Set<String> present = new TreeSet<>();
    private final Predicate<String> wanted;
    private final Location location;

    /** Reads only the wanted series, so that a fault in one that is not used stops nothing. */
    public SeriesTable(DataFolder folder, Predicate<String> wanted, Problems problems) {
        Table table = folder.require("series");
        this.wanted = wanted;
        this.location = table.location();
        table.read(problems, header -> open(header, Files.isDirectory(table.path())));
    }

    /** The form in which ids are compared, and given to {@code wanted}. */
    public static String key(String id) {
        return id.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    private Consumer<Row> open(Header header, boolean inFolder) {
        int date = Math.max(0, header.column("date"));
        if (header.column("id") != Header.ABSENT) {
            header.require("date", "id", "value");
            int id = header.column("id");
            int value = header.column("value");
            return row -> add(row.requiredText(id), row, date, value);
        }
        if (header.column("ticker") != Header.ABSENT && header.column("level") != Header.ABSENT) {
            int ticker = header.column("ticker");
            int level = header.column("level");
            return row -> add(row.text(ticker), row, date, level);
        }
        List<Integer> others = IntStream.range(0, header.names().size())
                .filter(column -> column != date)
                .boxed()
                .toList();
        String stem = String.valueOf(Path.of(header.location().file()).getFileName())
                .replaceFirst("(?i)\\.[a-z]+(\\.gz)?$", "");
        if (!inFolder || (!wanted.test(key(stem)) && others.size() > 1 && header.column("close") == Header.ABSENT)) {
            return row -> others.forEach(column -> add(header.names().get(column), row, date, column));
        }
        int value = others.size() == 1 ? others.get(0) : Math.max(header.column("close"), header.column("value"));
        if (value == Header.ABSENT) {
            throw new InputException(
                    header.location(),
                    "this file has no column of values that can be told from the rest",
                    "name it 'value' or 'Close'");
        }
        return row -> add(stem, row, date, value);
    }

    private void add(String id, Row row, int date, int value) {
        // yfinance writes two more header rows, and a levels.csv has series without a ticker.
        if (id.isEmpty() || MORE_HEADERS.contains(row.text(date))) {
            return;
        }
        present.add(id);
        // A full stop is how FRED writes a day without a value.
        if (wanted.test(key(id)) && !row.isEmpty(value) && !row.text(value).equals(".")) {
            byId.computeIfAbsent(key(id), key -> new Series(id)).add(row.date(date), row.number(value), row.location());
        }
    }

    public Optional<Series> find(String id) {
        return Optional.ofNullable(byId.get(key(id)));
    }

    public Series require(String id) {
        return find(id).orElseThrow(() -> new InputException(
                location, "the series table has no values for '" + id + "'", Suggestions.hint(id, present)));
    }
}

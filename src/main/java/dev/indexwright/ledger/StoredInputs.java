package dev.indexwright.ledger;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.Tables;
import dev.indexwright.market.MarketTables;
import dev.indexwright.problem.FileFaults;
import dev.indexwright.report.CleanTable;
import dev.indexwright.run.Calculation;
import dev.indexwright.run.Inspector;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.source.Shipped;
import dev.indexwright.table.TableFormat;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Keeps a data folder's rows in their clean layout, a document for each table and day, and makes a folder of them again. */
final class StoredInputs {

    /** Their rows after the day being published cannot bear on it, and are not kept yet. */
    private static final Set<String> MARKET_DATA = Set.copyOf(Tables.with(TableFormat.Trait.DAILY));

    private static final List<String> DAY_COLUMNS = List.of("as_of", "date", "from");
    private static final int DAY_LENGTH = "2024-03-28".length();

    private final Contents contents;
    private final Documents documents;

    StoredInputs(Contents contents, Documents documents) {
        this.contents = contents;
        this.documents = documents;
    }

    /** The calculation has read and checked the order's folder. */
    void store(PublicationRequest order, Calculation checked, LocalDate through) {
        Inspector inspector = checked.inspector();
        for (String table : Tables.names()) {
            NavigableMap<String, String> parts = new TreeMap<>();
            boolean copied = checked.calculator()
                    .copyDays(
                            table,
                            through,
                            (day, rows) ->
                                    parts.put(day.toString(), documents.put(Csv.text(Tables.header(table), rows))));
            boolean isRead = !copied && checked.tablesRead().contains(table);
            if (!keepOrigin(table, isRead && !MARKET_DATA.contains(table) ? checked.fingerprints(table) : List.of())) {
                continue;
            }
            if (isRead) {
                rows(inspector, table, through.plusDays(checked.daysAhead(table)), parts);
            }
            if (Tables.with(TableFormat.Trait.QUOTES).contains(table)) {
                digest(table, parts);
            }
            replace(table, parts, order.to());
            contents.of(Contents.DIGEST + table)
                    .keySet()
                    .retainAll(contents.of(Contents.INPUT + table).keySet());
        }
    }

    /** False if the stored rows came from the same bytes, read by the same methodology and engine, and so need no second reading. */
    private boolean keepOrigin(String table, List<Fingerprint> files) {
        if (files.isEmpty()) {
            contents.of(Contents.ORIGIN).remove(table);
            return true;
        }
        String hash = documents.put(Csv.text("name,sha256", csv -> {
            csv.text("engine " + Shipped.version()).text("").end();
            csv.text("methodology")
                    .text(Fingerprint.sha256(contents.of(Contents.SOURCE).toString()))
                    .end();
            files.forEach(file -> csv.text(file.file()).text(file.sha256()).end());
        }));
        return !hash.equals(contents.of(Contents.ORIGIN).put(table, hash));
    }

    private void digest(String table, NavigableMap<String, String> parts) {
        NavigableMap<String, String> digests = contents.of(Contents.DIGEST + table);
        parts.tailMap("", false).forEach((day, hash) -> {
            if (!digests.containsKey(day)
                    || !hash.equals(contents.of(Contents.INPUT + table).get(day))) {
                digests.put(
                        day,
                        documents.put(Fingerprint.sha256(documents.get(hash).replace(day, ""))));
            }
        });
    }

    /** The latest earlier day whose prices or quotes are a day's own, but for their date. */
    static Optional<LocalDate> sentBefore(LocalDate day, Contents contents) {
        return Tables.with(TableFormat.Trait.QUOTES).stream()
                .map(table -> contents.of(Contents.DIGEST + table))
                .flatMap(digests -> digests.headMap(day.toString(), false).entrySet().stream()
                        .filter(earlier -> earlier.getValue().equals(digests.get(day.toString()))))
                .map(earlier -> LocalDate.parse(earlier.getKey()))
                .max(Comparator.naturalOrder());
    }

    /**
     * A day of market data in the folder replaces that day. A day that it lacks stands, unless the table goes back to the
     * ledger's first day, and so is the whole history up to the day asked for.
     */
    private void replace(String table, NavigableMap<String, String> parts, LocalDate asked) {
        NavigableMap<String, String> stored = contents.of(Contents.INPUT + table);
        String firstDay = parts.higherKey("");
        if (!MARKET_DATA.contains(table)) {
            stored.clear();
        } else if (firstDay != null && stored.subMap("", false, firstDay, false).isEmpty()) {
            stored.headMap(Collections.max(List.of(parts.lastKey(), asked.toString())), true)
                    .clear();
        }
        stored.putAll(parts);
    }

    /** Sorted, so that the order of a file's rows is no change. Rows without a day are the part with the empty name. */
    private void rows(Inspector inspector, String table, LocalDate through, Map<String, String> parts) {
        StringWriter line = new StringWriter();
        List<String> header = new ArrayList<>();
        Map<String, Set<String>> linesByDay = new TreeMap<>(Map.of("", new TreeSet<>()));
        inspector.table(table, new Inspector.CleanRows() {
            private final CleanTable csv = new CleanTable(line);

            @Override
            public void numeric(List<Boolean> columns) {
                csv.numeric(columns);
            }

            @Override
            public void accept(List<String> cells) {
                line.getBuffer().setLength(0);
                csv.accept(cells);
                if (header.isEmpty()) {
                    header.addAll(cells);
                } else {
                    linesByDay
                            .computeIfAbsent(day(header, cells), key -> new TreeSet<>())
                            .add(line.toString());
                }
            }
        });
        linesByDay.forEach((day, lines) -> {
            if (!MARKET_DATA.contains(table) || day.compareTo(through.toString()) <= 0) {
                parts.put(day, documents.put(String.join(",", header) + "\n" + String.join("", lines)));
            }
        });
    }

    private static String day(List<String> header, List<String> cells) {
        return DAY_COLUMNS.stream()
                .filter(header::contains)
                .map(column -> cells.get(header.indexOf(column)))
                .filter(text -> !text.isEmpty())
                .map(text -> text.substring(0, DAY_LENGTH))
                .findFirst()
                .orElse("");
    }

    /** The market data that was known at a day's close, and all else. The series stay whole, since some are published in advance. */
    static Contents upTo(LocalDate day, Contents contents) {
        Contents known = contents.copy();
        MARKET_DATA.stream()
                .filter(table -> !table.equals(MarketTables.SERIES.name()))
                .forEach(table -> known.of(Contents.INPUT + table)
                        .tailMap(day.toString(), false)
                        .clear());
        return known;
    }

    /** Each table becomes a folder, with a file for each header that it has had. */
    void write(Path folder) {
        for (String table : Tables.names()) {
            List<String> headers = new ArrayList<>();
            for (String hash : contents.of(Contents.INPUT + table).values()) {
                String text = documents.get(hash);
                boolean isNew = !headers.contains(Csv.header(text));
                if (isNew) {
                    headers.add(Csv.header(text));
                }
                append(
                        folder.resolve(table).resolve(headers.indexOf(Csv.header(text)) + ".csv"),
                        isNew ? text : Csv.body(text));
            }
        }
    }

    private static void append(Path file, String text) {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }
}

package dev.indexwright.ledger;

import dev.indexwright.problem.InputException;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Keyword;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A ledger's runs, entries and documents. Rows are only ever added. */
final class LedgerFile implements Documents, AutoCloseable {

    /** A record that is not as it was written. */
    static final class Damage extends RuntimeException {
        Damage(String what) {
            super(what, null, false, false);
        }
    }

    private final Database database;
    private @Nullable Map<Integer, List<Contents.Entry>> entriesByRun;

    LedgerFile(Path file, boolean writing) {
        this.database = new Database(file, writing);
    }

    boolean has(String hash) {
        return !database.query("SELECT 1 FROM documents WHERE hash = ?", row -> true, hash)
                .isEmpty();
    }

    @Override
    public String put(String text) {
        String hash = Fingerprint.sha256(text);
        if (!has(hash)) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(packed)) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            database.execute("INSERT INTO documents VALUES (?, ?)", hash, packed.toByteArray());
        }
        return hash;
    }

    @Override
    public String get(String hash) {
        return database.query("SELECT gzipped FROM documents WHERE hash = ?", row -> row.getBytes(1), hash).stream()
                .flatMap(packed -> unpacked(packed).stream())
                .filter(text -> Fingerprint.sha256(text).equals(hash))
                .findFirst()
                .orElseThrow(() -> new Damage("document " + hash + " has been changed or removed"));
    }

    private static Optional<String> unpacked(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** In order. Throws at the first whose hash does not follow from its record and the runs before it. */
    List<LedgerRun> runs() {
        List<List<String>> rows = database.query("SELECT * FROM runs ORDER BY number", row -> {
            List<String> cells = new ArrayList<>();
            for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                cells.add(row.getString(column));
            }
            return cells;
        });
        List<LedgerRun> runs = new ArrayList<>();
        String previous = "";
        for (List<String> row : rows) {
            int number = runs.size() + 1;
            String hash = hash(previous, row.subList(0, row.size() - 1), entries(number));
            if (!hash.equals(row.get(row.size() - 1))) {
                throw new Damage("run " + number + ", or what it recorded, has been changed or removed");
            }
            runs.add(run(row));
            previous = hash;
        }
        if (!database.query("SELECT 1 FROM entries WHERE run NOT BETWEEN 1 AND ? LIMIT 1", row -> true, runs.size())
                .isEmpty()) {
            throw new Damage("a run after run " + runs.size() + " has been removed");
        }
        return runs;
    }

    private static LedgerRun run(List<String> row) {
        return new LedgerRun(
                Integer.parseInt(row.get(0)),
                Keyword.find(LedgerRun.Action.class, row.get(1)).orElseThrow(),
                Instant.parse(row.get(2)),
                row.get(3),
                row.get(4),
                Dates.iso(row.get(5)).orElse(null),
                LocalDate.parse(row.get(6)),
                LocalDate.parse(row.get(7)),
                row.get(8),
                row.get(9));
    }

    /** They are read at once, for twenty years are five thousand runs. */
    List<Contents.Entry> entries(int run) {
        if (entriesByRun == null) {
            entriesByRun = database
                    .query(
                            "SELECT run, kind, part, document FROM entries ORDER BY rowid",
                            row -> Map.entry(
                                    row.getInt(1),
                                    new Contents.Entry(row.getString(2), row.getString(3), row.getString(4))))
                    .stream()
                    .collect(Collectors.groupingBy(
                            Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        }
        return entriesByRun.getOrDefault(run, List.of());
    }

    /** Each field follows its length, so that no two records have the same text. */
    private static String hash(String previous, List<String> run, List<Contents.Entry> entries) {
        Stream<String> recorded = entries.stream()
                .sorted(Comparator.comparing(Contents.Entry::kind).thenComparing(Contents.Entry::part))
                .flatMap(entry -> Stream.of(entry.kind(), entry.part(), entry.hash()));
        return Fingerprint.sha256(Stream.of(Stream.of(previous), run.stream(), recorded)
                .flatMap(fields -> fields)
                .map(field -> field.getBytes(StandardCharsets.UTF_8).length + ":" + field)
                .collect(Collectors.joining()));
    }

    /** What stood once that run was made. */
    Contents after(int run) {
        Contents contents = new Contents();
        IntStream.rangeClosed(1, run).forEach(each -> entries(each).forEach(contents::apply));
        return contents;
    }

    /** Commits the run, whose own hash is that of the run before it, and returns it with its true hash. */
    LedgerRun append(LedgerRun run, List<Contents.Entry> entries) {
        List<String> row = new ArrayList<>(List.of(
                String.valueOf(run.number()),
                run.action().keyword(),
                run.at().toString(),
                run.by(),
                run.engineVersion(),
                Objects.toString(run.from(), ""),
                run.through().toString(),
                run.scaledBy().toString(),
                run.reason()));
        row.add(hash(run.hash(), row, entries));
        database.execute("INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", row.toArray());
        entries.forEach(entry -> database.execute(
                "INSERT INTO entries VALUES (?, ?, ?, ?)", run.number(), entry.kind(), entry.part(), entry.hash()));
        database.commit();
        entriesByRun = null;
        return run(row);
    }

    InputException refusal(Damage damage) {
        return new InputException(
                database.location(), "the ledger is damaged: " + damage.getMessage(), "restore it from a copy");
    }

    @Override
    public void close() {
        database.close();
    }
}

package dev.indexwright.table;

import dev.indexwright.problem.Problems;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.table.database.QueryResult;
import dev.indexwright.table.mapping.Source;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The queries of one {@code data.yaml}. Each is asked once, so that every reading of a table sees the same rows. */
final class Queries implements AutoCloseable {

    private final Path folder;
    private final List<Source> sources;
    private final Map<Source, QueryResult> results = new HashMap<>();

    Queries(Path folder, List<Source> all) {
        this.folder = folder;
        this.sources = all.stream().filter(source -> source.query().isPresent()).toList();
    }

    /** Its name is that of no file, and is what messages and manifests call the rows. */
    Part part(Source source) {
        List<Source> ofTable = sources.stream()
                .filter(other -> other.table().equals(source.table()))
                .toList();
        Path name = folder.resolve(
                source.table() + " (query" + (ofTable.size() > 1 ? " " + (ofTable.indexOf(source) + 1) : "") + ")");
        QueryResult rows = results.computeIfAbsent(
                source, same -> new QueryResult(source.query().orElseThrow(), folder, name.toString()));
        return new Part(name, rows.file(), source, rows.numberColumns());
    }

    /** A database gives no sign of a change, so each query is asked. One that fails has no stamp, and fails again when it is needed. */
    Stream<Stamp> stamps() {
        return sources.stream()
                .flatMap(source -> new Problems().attempt(() -> part(source)).stream())
                .map(part -> new Stamp(
                        part.file(),
                        part.content().toFile().length(),
                        Fingerprint.of("", part.content()).sha256()));
    }

    @Override
    public void close() {
        results.values().forEach(QueryResult::close);
        results.clear();
    }
}

package dev.indexwright.ledger;

import dev.indexwright.kind.DayFile;
import dev.indexwright.kind.Kinds;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What stands in a ledger, or would: for each kind of document, the hash of each part. Most parts are days. */
final class Contents {

    static final String LEVELS = "levels";
    static final String STATE = "state";
    static final String CONSTITUENTS = "constituents";
    static final String CHANGES = "changes";
    static final String RETURNS = "returns";
    static final String WARNINGS = "warnings";
    static final String PRO_FORMA = "pro-forma";
    static final String PRO_FORMA_CHANGES = "pro-forma-changes";
    static final String PRO_FORMA_REVISION = "pro-forma-revision";
    static final String RESTATEMENT = "restatement";

    /** For the last day of a run, a checksum of the weights with which each index opened the next. */
    static final String OPENING = "opening";

    /** Followed by a table's name: the hash of a day's rows without their date. */
    static final String DIGEST = "digest-";

    /** By table, the hash of all that its rows were read from. */
    static final String ORIGIN = "origin";

    /** Followed by a table's name: each id's last row before a day. */
    static final String LAST = "last-";

    static final String SOURCE = "source";

    /** Followed by a table's name. */
    static final String INPUT = "input/";

    /** One document. An empty hash withdraws it. */
    record Entry(String kind, String part, String hash) {}

    private final NavigableMap<String, NavigableMap<String, String>> hashes = new TreeMap<>();

    /** The levels, and whatever else a kind publishes for each day. */
    static Stream<String> daily() {
        return Stream.concat(Stream.of(LEVELS), Kinds.dayFiles().stream().map(DayFile::name));
    }

    /** The map is live. */
    NavigableMap<String, String> of(String kind) {
        return hashes.computeIfAbsent(kind, key -> new TreeMap<>());
    }

    void apply(Entry entry) {
        if (entry.hash().isEmpty()) {
            of(entry.kind()).remove(entry.part());
        } else {
            of(entry.kind()).put(entry.part(), entry.hash());
        }
    }

    Contents copy() {
        Contents copy = new Contents();
        hashes.forEach((kind, parts) -> copy.of(kind).putAll(parts));
        return copy;
    }

    /** What turns these contents into the others, in order. */
    List<Entry> changesTo(Contents later) {
        List<Entry> changes = new ArrayList<>();
        for (String kind : union(hashes.keySet(), later.hashes.keySet())) {
            for (String part : of(kind).equals(later.of(kind))
                    ? Set.<String>of()
                    : union(of(kind).keySet(), later.of(kind).keySet())) {
                String hash = later.of(kind).getOrDefault(part, "");
                if (!hash.equals(of(kind).getOrDefault(part, ""))) {
                    changes.add(new Entry(kind, part, hash));
                }
            }
        }
        return changes;
    }

    private static Set<String> union(Set<String> some, Set<String> others) {
        Set<String> all = new TreeSet<>(some);
        all.addAll(others);
        return all;
    }
}

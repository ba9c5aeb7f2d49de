package dev.indexwright.ledger;

import dev.indexwright.kind.Output;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.result.Replay;
import dev.indexwright.result.RuleText;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a ledger, and never changes it. */
public final class Archive {

    private final Path file;

    public Archive(Path file) {
        this.file = file;
    }

    private <T> T read(Function<LedgerFile, T> work) {
        try (LedgerFile book = new LedgerFile(file, false)) {
            try {
                return work.apply(book);
            } catch (LedgerFile.Damage damage) {
                throw book.refusal(damage);
            }
        }
    }

    public List<LedgerRun> runs() {
        return read(LedgerFile::runs);
    }

    /** As {@code levels.csv}. With no indices named, all. */
    public String levels(List<String> indices, Instant at) {
        return read(book -> {
            List<List<String>> rows = stood(book, at).of(Contents.LEVELS).values().stream()
                    .flatMap(hash -> book.rows(hash).stream())
                    .toList();
            Set<String> wanted = ids(indices, book);
            return Csv.text(
                    Output.LEVELS.columns(),
                    csv -> rows.stream()
                            .filter(row -> indices.isEmpty() || wanted.contains(row.get(1)))
                            .forEach(row -> {
                                row.subList(0, row.size() - 1).forEach(csv::text);
                                csv.number(Differences.level(row)).end();
                            }));
        });
    }

    /** As {@code constituents.csv}, of each index's last rebalancing on or before the day. */
    public String constituents(List<String> indices, LocalDate day, Instant at) {
        return read(book -> {
            Set<String> wanted = ids(indices, book);
            return RebalancingText.inForce(
                    stood(book, at), day, index -> indices.isEmpty() || wanted.contains(index), book);
        });
    }

    /** Each level that a restatement made by that time has changed. */
    public String restatements(Instant at) {
        return read(book -> RestatementNotice.since("", stood(book, at), book));
    }

    private static Contents stood(LedgerFile book, Instant at) {
        return book.after(
                (int) book.runs().stream().filter(run -> !run.at().isAfter(at)).count());
    }

    /** By id or ticker, among all that were ever published. */
    private static Set<String> ids(List<String> indices, LedgerFile book) {
        if (indices.isEmpty()) {
            return Set.of();
        }
        Map<String, String> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        book.runs().stream()
                .flatMap(run -> book.entries(run.number()).stream())
                .filter(entry ->
                        entry.kind().equals(Contents.LEVELS) && !entry.hash().isEmpty())
                .flatMap(entry -> book.rows(entry.hash()).stream())
                .forEach(row -> List.of(row.get(1), row.get(2)).forEach(name -> known.put(name, row.get(1))));
        known.remove("");
        return indices.stream()
                .map(name -> Optional.ofNullable(known.get(name))
                        .orElseThrow(() -> new InputException(
                                Location.NOWHERE,
                                "the ledger has no index '" + name + "'",
                                Suggestions.hint(name, known.keySet()))))
                .collect(Collectors.toSet());
    }

    /** Of every run. A damaged ledger has none, for a replay stops before it calculates. */
    public List<RuleText> ownRuleFiles() {
        try (LedgerFile book = new LedgerFile(file, false)) {
            return book.runs().stream()
                    .flatMap(run -> {
                        Contents added = new Contents();
                        book.entries(run.number()).forEach(added::apply);
                        return StoredSources.ownRuleFiles(added, book).stream();
                    })
                    .map(drl -> new RuleText(drl.name(), RuleText.Origin.OWN, drl.text()))
                    .distinct()
                    .toList();
        } catch (LedgerFile.Damage damage) {
            return List.of();
        }
    }

    /** Without a number, the last run, and each that a restatement followed. */
    public Replay replay(OptionalInt number) {
        try (LedgerFile book = new LedgerFile(file, false)) {
            return new Replayer(book).replay(number);
        }
    }
}

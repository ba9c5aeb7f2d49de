package dev.indexwright.ledger;

import dev.indexwright.kind.Definition;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.result.Replay;
import dev.indexwright.rules.RuleTrust;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks every record against its hash, and then calculates runs again from the ledger alone. */
final class Replayer implements Documents {

    private static final int CHANGES_NAMED = 5;
    private static final List<String> COMPARED =
            Stream.concat(Contents.daily(), Stream.of(Contents.CONSTITUENTS)).toList();

    private final LedgerFile book;
    private final List<String> faults = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    /** The recalculated documents that the ledger lacks, which a replay may not write to the ledger. */
    private final Map<String, String> recalculated = new HashMap<>();

    Replayer(LedgerFile book) {
        this.book = book;
    }

    @Override
    public String put(String text) {
        String hash = Fingerprint.sha256(text);
        if (!book.has(hash)) {
            recalculated.put(hash, text);
        }
        return hash;
    }

    @Override
    public String get(String hash) {
        String text = recalculated.get(hash);
        return text == null ? book.get(hash) : text;
    }

    Replay replay(OptionalInt number) {
        List<LedgerRun> runs;
        try {
            runs = book.runs();
        } catch (LedgerFile.Damage damage) {
            return new Replay(List.of(), List.of(String.valueOf(damage.getMessage())), List.of());
        }
        if (runs.isEmpty() || number.stream().anyMatch(asked -> asked < 1 || asked > runs.size())) {
            throw new InputException("there is no such run: the ledger has " + Numbers.count(runs.size(), "run"));
        }
        Set<String> seen = new HashSet<>(Set.of(""));
        runs.forEach(run -> book.entries(run.number()).stream()
                .filter(entry -> seen.add(entry.hash()))
                .forEach(entry -> check(run, entry)));
        List<LedgerRun> chosen = runs.stream()
                .filter(run -> number.isPresent()
                        ? run.number() == number.getAsInt()
                        : run.number() == runs.size() || runs.get(run.number()).action() == LedgerRun.Action.RESTATE)
                .filter(run -> faults.isEmpty())
                .toList();
        chosen.forEach(this::recalculate);
        return new Replay(chosen, List.copyOf(faults), List.copyOf(notices));
    }

    private void check(LedgerRun run, Contents.Entry entry) {
        try {
            book.get(entry.hash());
        } catch (LedgerFile.Damage damage) {
            faults.add("run " + run.number() + ": the record of " + (entry.kind() + " " + entry.part()).strip()
                    + " has been changed or removed");
        }
    }

    private void recalculate(LedgerRun run) {
        int faultsBefore = faults.size();
        Contents stored = book.after(run.number());
        StoredSources.ownRuleFiles(stored, this).forEach(RuleTrust::check);
        Function<Definition, Contents> calculation = methodology -> Recalculation.of(
                        methodology,
                        stored,
                        this,
                        new Recalculation.Span(run.from(), run.through(), run.scaledBy()),
                        Optional.empty(),
                        Optional.empty())
                .results();
        Contents again = new Problems()
                .attempt(() -> StoredSources.with(stored, this, true, calculation))
                .orElseGet(() -> {
                    notices.add("The Drools rules of run " + run.number() + ", from engine " + run.engineVersion()
                            + ", do not run on this one, so its own are used.");
                    return StoredSources.with(stored, this, false, calculation);
                });
        Agreement.keepPublished(book.runs().subList(0, run.number()), stored, again, this);
        Differences differences = new Differences(stored, again, this, run.through());
        differences.levels().stream()
                .limit(CHANGES_NAMED)
                .forEach(change -> faults.add("run %s: %s %s on %s was published as %s, and comes out as %s"
                        .formatted(
                                run.number(),
                                change.index(),
                                change.returnType(),
                                change.date(),
                                Numbers.exact(change.published()),
                                Numbers.exact(change.recalculated()))));
        for (String kind : COMPARED) {
            List<String> days = differences.days(kind);
            if (!days.isEmpty()) {
                faults.add("run " + run.number() + ": the " + kind + " of " + Numbers.count(days.size(), "day")
                        + " differ, the first on " + days.get(0));
            }
        }
        if (faults.size() > faultsBefore) {
            notices.addAll(StoredSources.with(
                    stored,
                    this,
                    false,
                    methodology -> Corrections.behind(
                            run,
                            methodology,
                            stored,
                            stored,
                            this,
                            new Recalculation.Span(run.from(), run.through(), run.scaledBy()))));
        }
    }
}

package dev.indexwright.ledger;

import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.RunScope;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.source.Shipped;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Tells when a ledger's levels may differ because the engine that published them had a fault that this one has not. */
final class Corrections {
    private static final String METHODOLOGIES = "shipped/methodologies/";

    private Corrections() {}

    /** A notice of the corrections that bear on the inputs and on what was published, if any do. */
    static List<String> behind(
            LedgerRun run,
            Definition methodology,
            Contents published,
            Contents inputs,
            Documents documents,
            Recalculation.Span span) {
        if (run.engineVersion().equals(Shipped.version())) {
            return List.of();
        }
        Set<String> changed = Shipped.METHODOLOGIES.names().stream()
                .filter(name -> hasChanged(METHODOLOGIES + name + ".yaml", published, inputs))
                .collect(Collectors.toCollection(TreeSet::new));
        Supplier<Set<String>> held = () -> published.of(Contents.CONSTITUENTS).values().stream()
                .flatMap(hash -> documents.rows(hash).stream())
                .map(row -> row.get(2))
                .collect(Collectors.toSet());
        List<String> found = Recalculation.withEngine(
                methodology,
                inputs,
                documents,
                new RunScope(span.from(), span.to(), List.of()),
                (engine, folder) -> engine.calculator()
                        .corrections(new Calculator.EarlierRun(run.engineVersion(), engine.scope(), changed, held)));
        return found.isEmpty()
                ? List.of()
                : List.of(
                        "Run %s was made by engine %s, whose results this one corrects: %s. Use 'restate --reason' to record the corrected levels beside the published ones."
                                .formatted(run.number(), run.engineVersion(), String.join("; ", found)));
    }

    private static boolean hasChanged(String part, Contents before, Contents after) {
        return before.of(Contents.SOURCE).containsKey(part)
                && !Objects.equals(
                        before.of(Contents.SOURCE).get(part),
                        after.of(Contents.SOURCE).get(part));
    }
}

package dev.indexwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.testing.Workspace;
import java.time.LocalDate;
import java.util.Optional;

/** A ledger falls back on a whole run in silence, so only this shows that going on from a state works. */
public final class Resumption {
    private Resumption() {}

    /** Calculates the ledger's last run again, from the state of the run before it and from the start. Returns the number of states. */
    public static int givesTheSameBits(Workspace workspace) {
        Definition methodology = MethodologyReader.read(workspace.path("m.yaml").toString());
        try (LedgerFile ledger = new LedgerFile(workspace.path("ledger"), true)) {
            int runs = ledger.runs().size();
            Contents inputs = ledger.after(runs);
            inputs.of(Contents.STATE).clear();
            inputs.of(Contents.STATE).putAll(ledger.after(runs - 1).of(Contents.STATE));
            LocalDate last = Recalculation.lastDay(ledger.after(runs - 1)).orElseThrow();
            Checkpoint stored = Checkpoint.of(methodology.family().calendar(), inputs, ledger)
                    .orElseThrow();
            Recalculation.Span span =
                    new Recalculation.Span(null, Recalculation.lastDay(inputs).orElseThrow(), last);
            Recalculation resumed = Recalculation.of(
                    methodology,
                    inputs,
                    ledger,
                    span,
                    Optional.of(new Checkpoint(last, stored.states(), stored.inputs())),
                    Optional.empty());
            Recalculation whole =
                    Recalculation.of(methodology, inputs, ledger, span, Optional.empty(), Optional.empty());

            assertThat(resumed.results().of(Contents.LEVELS))
                    .hasSizeGreaterThan(1)
                    .isEqualTo(whole.results().of(Contents.LEVELS).tailMap(last.toString()));
            assertThat(whole.results().of(Contents.CONSTITUENTS))
                    .containsAllEntriesOf(resumed.results().of(Contents.CONSTITUENTS));
            assertThat(resumed.results().of(Contents.STATE).keySet())
                    .isEqualTo(whole.results().of(Contents.STATE).keySet());
            assertThat(inputs.of(Contents.LEVELS)).isEqualTo(whole.results().of(Contents.LEVELS));
            return stored.states().size();
        }
    }
}

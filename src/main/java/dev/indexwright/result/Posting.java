package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What came of an attempt to publish or restate.
 *
 * @param run empty unless the ledger was added to
 * @param newDays those that now have levels, or would have
 * @param causes the inputs, methodology files and rules that differ from those behind the published days
 * @param holds the limits that the new days pass
 */
public record Posting(
        Outcome outcome,
        Optional<LedgerRun> run,
        List<LocalDate> newDays,
        List<String> causes,
        List<LevelChange> changes,
        List<String> holds,
        List<String> notices,
        List<WarningSummary> warnings) {

    /** Only the first changes the ledger. */
    public enum Outcome implements Keyword {
        RECORDED,
        NOTHING_NEW,
        /** A published level would change. */
        REFUSED,
        /** A limit is passed, and no reason was given for accepting that. */
        HELD
    }
}

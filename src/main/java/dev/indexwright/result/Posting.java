package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What came of an attempt to publish or restate.
 *
 * @param run empty unless the ledger was added to, which it never is in a dry run
 * @param newDays those that now have levels, or would have
 * @param causes the inputs, methodology files and rules that differ from those behind the published days
 * @param holds in words, the reasons that hold the new days, or that were accepted
 * @param reasons all that stopped the publication, or was accepted
 * @param latest the ledger's last run as it now stands; empty if it has none
 */
public record Posting(
        Outcome outcome,
        Optional<LedgerRun> run,
        List<LocalDate> newDays,
        List<String> causes,
        List<LevelChange> changes,
        List<String> holds,
        List<String> notices,
        List<WarningSummary> warnings,
        List<Reason> reasons,
        Optional<LedgerRun> latest) {
    /** With no reasons beside the holds. */
    public Posting(
            Outcome outcome,
            Optional<LedgerRun> run,
            List<LocalDate> newDays,
            List<String> causes,
            List<LevelChange> changes,
            List<String> holds,
            List<String> notices,
            List<WarningSummary> warnings) {
        this(outcome, run, newDays, causes, changes, holds, notices, warnings, List.of(), run);
    }

    /** Only the first changes the ledger. */
    public enum Outcome implements Keyword {
        RECORDED,
        NOTHING_NEW,
        /** A published level would change, or the published constituents would. */
        REFUSED,
        /** A check has failed, and no reason was given for accepting that. */
        HELD,
        /** A business day has no data. Only a strict publication is ever late. */
        LATE;

        /** Whether the ledger has all that was asked for. */
        public boolean isDone() {
            return this == RECORDED || this == NOTHING_NEW;
        }
    }
}

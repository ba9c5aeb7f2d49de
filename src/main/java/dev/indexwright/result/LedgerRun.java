package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One addition to a ledger.
 *
 * @param from the {@code --from} of the history that it belongs to, if any
 * @param through the last day that has levels once it is made
 * @param scaledBy a base date after this day does not rescale the levels
 * @param reason for a restatement, or for accepting a held publication; else empty
 * @param hash of this run, what it recorded, and every run before it
 */
public record LedgerRun(
        int number,
        Action action,
        Instant at,
        String by,
        String engineVersion,
        @Nullable LocalDate from,
        LocalDate through,
        LocalDate scaledBy,
        String reason,
        String hash) {

    /** Whether it only adds days, or may also replace what stood. */
    public enum Action implements Keyword {
        PUBLISH,
        RESTATE
    }
}

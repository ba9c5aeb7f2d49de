package dev.indexwright.ledger;

import dev.indexwright.kind.Definition;
import dev.indexwright.result.LedgerRun;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A request to add to a ledger.
 *
 * @param reason for a restatement; else empty
 * @param accepted why new levels are published even if they pass a limit; else empty
 * @param out where to write the last day's files for subscribers
 */
public record PublicationRequest(
        LedgerRun.Action action,
        Definition methodology,
        Path data,
        @Nullable LocalDate from,
        LocalDate to,
        String reason,
        String accepted,
        String by,

        Optional<Path> out,
        Set<Mode> modes) {

    /** How a publication differs from a plain one. */
    public enum Mode {
        /** The ledger must exist, and what would only be warned of stops it. */
        STRICT,
        /** Nothing is recorded or written. */
        DRY_RUN
    }

    boolean is(Mode mode) {
        return modes.contains(mode);
    }

    boolean restates() {
        return action == LedgerRun.Action.RESTATE;
    }
}

package dev.indexwright.cli;

import dev.indexwright.output.Json;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.result.LevelChange;
import dev.indexwright.result.Posting;
import dev.indexwright.result.Reason;
import dev.indexwright.result.Replay;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Keyword;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one object that {@code --format json} prints for a scheduler, whatever the outcome.
 *
 * @param days those that are published, or would have been
 * @param run the number of the ledger's last run as it now stands, or of the last that was replayed; its last day and hash follow
 * @param reasons all that stopped the command, or was accepted
 */
record StatusReport(
        Status status,
        boolean dryRun,
        List<LocalDate> days,
        @Nullable Integer run,
        @Nullable LocalDate through,
        @Nullable String hash,
        boolean filesWritten,
        List<Item> reasons,
        List<LevelChange> changes,
        List<String> notices,
        List<Item> warnings) {

    /** The commands that print one. {@code reconcile} does so only for an error. */
    static final Set<String> COMMANDS = Set.of("publish", "restate", "validate", "replay", "reconcile");

    enum Status implements Keyword {
        PUBLISHED,
        UP_TO_DATE,
        LATE,
        HELD,
        REFUSED,
        ERROR,
        VALID,
        VERIFIED,
        FAILED
    }

    /** A reason or a warning. What does not apply is null. */
    record Item(
            String check,
            @Nullable LocalDate date,
            @Nullable String index,
            @Nullable String id,
            String detail,
            @Nullable String file,
            @Nullable Integer line) {

        static Item of(String check, String detail) {
            return new Item(check, null, null, null, detail, null, null);
        }

        static Item of(Reason reason) {
            return new Item(
                    reason.check().keyword(),
                    reason.date(),
                    given(reason.index()),
                    given(reason.id()),
                    reason.detail(),
                    null,
                    null);
        }

        static Item of(Warning warning) {
            return new Item(
                    warning.type().keyword(),
                    warning.date(),
                    given(warning.index()),
                    given(warning.id()),
                    warning.detail(),
                    null,
                    null);
        }

        static Item of(String check, Problem problem) {
            return new Item(
                    check,
                    null,
                    null,
                    null,
                    problem.message() + (problem.hint().isEmpty() ? "" : "; " + problem.hint()),
                    given(problem.location().file()),
                    problem.location().line() > 0 ? problem.location().line() : null);
        }

        private static @Nullable String given(String text) {
            return text.isEmpty() ? null : text;
        }
    }

    /** The faults are those of writing its files. */
    static StatusReport of(Posting posting, boolean dryRun, boolean filesWritten, List<Problem> faults) {
        Status status = switch (posting.outcome()) {
            case RECORDED -> Status.PUBLISHED;
            case NOTHING_NEW -> Status.UP_TO_DATE;
            case REFUSED -> Status.REFUSED;
            case HELD -> Status.HELD;
            case LATE -> Status.LATE;
        };
        Optional<LedgerRun> last = posting.latest();
        return new StatusReport(
                status,
                dryRun,
                posting.newDays(),
                last.map(LedgerRun::number).orElse(null),
                last.map(LedgerRun::through).orElse(null),
                last.map(LedgerRun::hash).orElse(null),
                filesWritten,
                Stream.concat(
                                posting.reasons().stream().map(Item::of),
                                faults.stream().map(fault -> Item.of("unwritten-files", fault)))
                        .toList(),
                posting.changes(),
                Stream.concat(posting.causes().stream(), posting.notices().stream())
                        .toList(),
                posting.warnings().stream()
                        .flatMap(type -> type.first().stream()
                                .limit(type.concern() == Warning.Concern.ROUTINE ? 1 : Long.MAX_VALUE))
                        .map(Item::of)
                        .toList());
    }

    static StatusReport of(Replay replay) {
        Optional<LedgerRun> last = replay.runs().stream().reduce((earlier, later) -> later);
        return new StatusReport(
                replay.faults().isEmpty() ? Status.VERIFIED : Status.FAILED,
                false,
                List.of(),
                last.map(LedgerRun::number).orElse(null),
                last.map(LedgerRun::through).orElse(null),
                last.map(LedgerRun::hash).orElse(null),
                false,
                replay.faults().stream().map(fault -> Item.of("replay", fault)).toList(),
                List.of(),
                replay.notices(),
                List.of());
    }

    /** It is valid unless one of the problems is an error. */
    static StatusReport of(List<Problem> problems, List<String> notes) {
        List<Item> errors = problems.stream()
                .filter(Problem::isError)
                .map(problem -> Item.of("input", problem))
                .toList();
        return bare(
                errors.isEmpty() ? Status.VALID : Status.ERROR,
                errors,
                notes,
                problems.stream()
                        .filter(problem -> !problem.isError())
                        .map(problem -> Item.of("input", problem))
                        .toList());
    }

    static StatusReport error(String check, String detail) {
        return bare(Status.ERROR, List.of(Item.of(check, detail)), List.of(), List.of());
    }

    private static StatusReport bare(Status status, List<Item> reasons, List<String> notices, List<Item> warnings) {
        return new StatusReport(
                status, false, List.of(), null, null, null, false, reasons, List.of(), notices, warnings);
    }

    void print(PrintWriter out) {
        out.print(Json.pretty(this));
    }
}

package dev.indexwright;

import dev.indexwright.ledger.Archive;
import dev.indexwright.ledger.PublicationRequest;
import dev.indexwright.ledger.Publisher;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.result.Posting;
import dev.indexwright.result.Replay;
import dev.indexwright.result.RuleText;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A book of record: one file that holds every published result of one methodology, and all that it was made from. */
public final class Ledger {

    private final Path file;
    private final String user;

    private final Set<PublicationRequest.Mode> modes;

    private Ledger(Path file, String user, Set<PublicationRequest.Mode> modes) {
        this.modes = modes;
        this.file = file;
        this.user = user;
    }

    /** The first publication makes the file. Runs are recorded under the system's name for the user. */
    public static Ledger at(Path file) {
        return new Ledger(file, System.getProperty("user.name"), Set.of());
    }

    public Ledger by(String name) {
        return new Ledger(file, name, modes);
    }

    /** For a scheduler. The ledger must exist, a business day without data is late, and doubtful days are held. */
    public Ledger strict() {
        return with(PublicationRequest.Mode.STRICT);
    }

    /** Publications give the outcome that they would have, and record and write nothing. */
    public Ledger dryRun() {
        return with(PublicationRequest.Mode.DRY_RUN);
    }

    private Ledger with(PublicationRequest.Mode mode) {
        return new Ledger(
                file, user, Stream.concat(modes.stream(), Stream.of(mode)).collect(Collectors.toSet()));
    }

    /**
     * Adds the days up to a date. The request gives the data, where the history starts, and any folder for subscribers' files.
     * A refusal or a hold does not throw: see {@link Posting#outcome()}. If only the files cannot be written, the fault's cause is an {@link UnwrittenFiles}. */
    public Posting publish(Methodology methodology, RunRequest request, LocalDate to) {
        return accept(methodology, request, to, "");
    }

    /** Publishes, accepting for a reason any day that would be held. */
    public Posting accept(Methodology methodology, RunRequest request, LocalDate to, String reason) {
        return post(LedgerRun.Action.PUBLISH, methodology, request, to, "", reason);
    }

    /** Calculates the whole history again, and records what differs beside what stood. */
    public Posting restate(Methodology methodology, RunRequest request, LocalDate to, String reason) {
        return restate(methodology, request, to, reason, "");
    }

    /** Restates, accepting for a reason of its own any new day that would be held. */
    public Posting restate(Methodology methodology, RunRequest request, LocalDate to, String reason, String accepted) {
        return post(LedgerRun.Action.RESTATE, methodology, request, to, reason, accepted);
    }

    private Posting post(
            LedgerRun.Action action,
            Methodology methodology,
            RunRequest request,
            LocalDate to,
            String reason,
            String accepted) {
        if (!request.scope().indices().isEmpty()) {
            throw new InputException("a ledger holds all of a methodology's indices, so none can be chosen");
        }
        return Publisher.post(
                file,
                new PublicationRequest(
                        action,
                        methodology.definition(),
                        request.data(),
                        request.scope().from(),
                        to,
                        reason,
                        accepted,
                        user,
                        request.out(),
                        modes));
    }

    /** As CSV, each level that had been restated by a time: the old, the new, the difference and the reason. */
    public String restatements(Instant at) {
        return new Archive(file).restatements(at);
    }

    public List<LedgerRun> runs() {
        return new Archive(file).runs();
    }

    /** {@code levels.csv} as it stood at a time, such as {@link Instant#MAX}. Of the indices named by id or ticker; with none, of all. */
    public String levels(List<String> indices, Instant at) {
        return new Archive(file).levels(indices, at);
    }

    /** {@code constituents.csv} as it stood at a time, for each index's last rebalancing on or before a day. */
    public String constituents(List<String> indices, LocalDate day, Instant at) {
        return new Archive(file).constituents(indices, day, at);
    }

    /** Checks every record, and calculates again the last run and each that a restatement followed. */
    public Replay replay() {
        return new Archive(file).replay(OptionalInt.empty());
    }

    public Replay replay(int run) {
        return new Archive(file).replay(OptionalInt.of(run));
    }

    /** The stored rule files that did not ship with Indexwright. They are code, and a replay runs them. */
    public List<RuleText> ownRuleFiles() {
        return new Archive(file).ownRuleFiles();
    }
}

package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.Ledger;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.LevelChange;
import dev.indexwright.result.Posting;
import dev.indexwright.result.Reason;
import dev.indexwright.result.UnwrittenFiles;
import dev.indexwright.text.Numbers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code publish} and {@code restate} share. */
abstract class PostingCommand extends Subcommand {

    private static final int LINES_SHOWN = 15;

    @Parameters(paramLabel = "METHODOLOGY", description = METHODOLOGY_HELP)
    private String methodology;

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The folder of input tables.")
    private Path data;

    @Option(
            names = "--ledger",
            required = true,
            paramLabel = "FILE",
            description = "The book of record. The first publication makes it.")
    private Path ledger;

    @Option(names = "--from", paramLabel = "DATE", description = "Where a new history starts. The ledger remembers it.")
    private @Nullable LocalDate from;

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last day.")
    private LocalDate to;

    @Option(names = "--out", paramLabel = "DIR", description = "Write that day's files for subscribers here.")
    private @Nullable Path folder;

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "Who is recorded as having run it. Default: your login name.")
    private @Nullable String by;

    @Option(
            names = "--accept",
            paramLabel = "REASON",
            description = "Publish new days that would be held. The reason is recorded.")
    private String acceptance = "";

    @Option(
            names = "--strict",
            description =
                    "For a scheduler: the ledger must exist, a day without data is late, and doubtful days are held.")
    private boolean strict;

    @Option(names = "--dry-run", description = "Do everything but record the run and write its files.")
    private boolean dryRun;

    @Mixin
    private FormatOption format;

    abstract Posting post(Ledger book, Methodology loaded, RunRequest request, LocalDate last, String accepted);

    @Override
    public Integer call() {
        RunRequest request =
                from == null ? RunRequest.on(data) : RunRequest.on(data).from(from);
        Ledger named = by == null ? Ledger.at(ledger) : Ledger.at(ledger).by(by);
        Ledger book = strict ? named.strict() : named;
        try {
            Posting posting = post(
                    dryRun ? book.dryRun() : book,
                    Indexwright.load(methodology),
                    folder == null ? request : request.writingTo(folder),
                    to,
                    acceptance);
            show(posting, List.of());
            return posting.outcome().isDone() ? Main.SUCCESS : Main.FAILED_CHECK;
        } catch (InputException fault) {
            if (!(fault.getCause() instanceof UnwrittenFiles unwritten)) {
                throw fault;
            }
            show(unwritten.posting(), fault.problems());
            Console.problems(fault.problems(), err());
            err().println(
                            "indexwright: the run is recorded in the ledger, but the day's files are not written. Mend the folder and repeat this command to write them.");
            return Main.FILES_UNWRITTEN;
        }
    }

    private void show(Posting posting, List<Problem> writingFaults) {
        boolean written = posting.outcome().isDone() && folder != null && !dryRun && writingFaults.isEmpty();
        if (format.isJson()) {
            StatusReport.of(posting, dryRun, written, writingFaults).print(out());
            return;
        }
        out().println(headline(posting));
        if (!posting.causes().isEmpty()) {
            out().println(
                            posting.changes().isEmpty()
                                    ? "These have changed, but no published level does:"
                                    : "What has changed:");
            posting.causes().forEach(cause -> out().print(cause.indent(2)));
        }
        printChanges(posting.changes());
        print(
                posting.reasons().stream()
                        .filter(reason -> reason.check() != Reason.Check.CHANGED_LEVEL)
                        .map(reason -> reason + " (" + reason.check().keyword() + ")")
                        .toList(),
                "reason");
        posting.notices().forEach(out()::println);
        if (dryRun) {
            out().println("This was a dry run: nothing is recorded or written.");
        }
        if (written) {
            out().println("Wrote the day's files to " + folder);
        }
        report(posting.warnings(), List.of());
    }

    private static String headline(Posting posting) {
        List<LocalDate> days = posting.newDays();
        String added = Numbers.count(days.size(), "new day")
                + (days.isEmpty() ? "" : ", " + days.get(0) + " to " + days.get(days.size() - 1))
                + (posting.changes().isEmpty()
                        ? ""
                        : "; " + Numbers.count(posting.changes().size(), "level") + " restated");
        return switch (posting.outcome()) {
            case NOTHING_NEW ->
                "There is nothing new to record."
                        + posting.latest()
                                .map(run -> "\nThe last run is " + run.number() + ". Its hash is " + run.hash())
                                .orElse("");
            case REFUSED ->
                "Refused: published " + (posting.changes().isEmpty() ? "constituents" : "levels")
                        + " would change. Put the inputs back, or use 'restate --reason'.";
            case HELD ->
                "Held: a limit is passed, and nothing is published. Mend the data, or add --accept with a reason.";
            case LATE ->
                "Late: a business day has no data, and nothing is published. Run this again when the data has come.";
            case RECORDED ->
                posting.run()
                        .map(run -> "Run " + run.number() + " at " + run.at() + ": " + added + ".\nIts hash is "
                                + run.hash())
                        .orElse("Would record " + added + ".");
        };
    }

    private void printChanges(List<LevelChange> changes) {
        Comparator<LevelChange> size = Comparator.comparingDouble(change -> Math.abs(change.basisPoints()));
        NavigableMap<LocalDate, LevelChange> largest = new TreeMap<>();
        changes.forEach(change -> largest.merge(change.date(), change, BinaryOperator.maxBy(size)));
        if (!largest.isEmpty()) {
            out().println("Levels differ on " + Numbers.count(largest.size(), "day") + ", from " + largest.firstKey()
                    + " to " + largest.lastKey() + ". The largest difference on each:");
        }
        print(
                largest.values().stream()
                        .map(change -> "%s: %s %s, %s -> %s"
                                .formatted(
                                        change.date(),
                                        change.index(),
                                        (change.currency() + " " + change.returnType()).strip(),
                                        Numbers.fixed(change.published(), 6),
                                        Double.isNaN(change.recalculated())
                                                ? "no level"
                                                : Numbers.fixed(change.recalculated(), 6) + " ("
                                                        + Numbers.fixed(change.basisPoints(), 4) + " bp)"))
                        .toList(),
                "day");
    }

    private void print(List<String> lines, String noun) {
        lines.stream().limit(LINES_SHOWN).forEach(line -> out().println("  " + line));
        if (lines.size() > LINES_SHOWN) {
            out().println("  and " + Numbers.count(lines.size() - LINES_SHOWN, "more " + noun));
        }
    }
}

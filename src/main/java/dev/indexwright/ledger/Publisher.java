package dev.indexwright.ledger;

import dev.indexwright.market.WarningLog;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.output.ScratchFolder;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.report.RunWriter;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.result.LevelChange;
import dev.indexwright.result.Posting;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.Reason;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.UnwrittenFiles;
import dev.indexwright.result.Warning;
import dev.indexwright.source.Shipped;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Publishes or restates, in one transaction. */
public final class Publisher {

    private final LedgerFile book;
    private final PublicationRequest request;
    private final DraftRun draft;
    private final List<String> notices = new ArrayList<>();

    private Publisher(LedgerFile book, PublicationRequest request) {
        this.book = book;
        this.request = request;
        this.draft = new DraftRun(book, request);
    }

    public static Posting post(Path ledger, PublicationRequest request) {
        if (request.restates() && (request.reason().isBlank() || !Files.exists(ledger))) {
            throw new InputException(
                    request.reason().isBlank()
                            ? "a restatement needs a reason"
                            : "there is no ledger " + ledger + " to restate");
        }
        if (Files.exists(ledger)) {
            return postTo(ledger, request);
        }
        requireNotStrict(ledger, request);
        if (!request.is(PublicationRequest.Mode.DRY_RUN)) {
            return postTo(ledger, request);
        }
        try (ScratchFolder scratch = new ScratchFolder()) {
            return postTo(scratch.path().resolve("trial.ledger"), request);
        }
    }

    private static void requireNotStrict(Path ledger, PublicationRequest request) {
        if (request.is(PublicationRequest.Mode.STRICT)) {
            throw new InputException(
                    Location.of(ledger.toString()),
                    "there is no such ledger, and a strict publication never starts one",
                    "check the path; to start a new history, publish once without --strict");
        }
    }

    private static Posting postTo(Path ledger, PublicationRequest request) {
        try (LedgerFile book = new LedgerFile(ledger, true)) {
            try {
                Publisher publisher = new Publisher(book, request);
                if (publisher.draft.lastRun().isEmpty()) {
                    requireNotStrict(ledger, request);
                }
                return publisher.post();
            } catch (LedgerFile.Damage damage) {
                throw book.refusal(damage);
            }
        }
    }

    private Posting post() {
        List<Warning> inputWarnings = draft.storeInputs();
        List<String> causes = draft.causes();
        Optional<SubscriberFiles> files = request.out().map(folder -> new SubscriberFiles(request.methodology()));
        Recalculation run = draft.calculate(causes.isEmpty() && !request.restates(), files);
        NavigableMap<LocalDate, Set<String>> additions = draft.past().additions();
        List<LocalDate> newDays =
                List.copyOf(additions.tailMap(draft.publishedThrough(), false).keySet());
        List<LevelChange> changes = draft.past().levels();
        List<Reason> refusals = draft.refusals().of(changes, run.results());
        boolean hasNews = !newDays.isEmpty()
                || !refusals.isEmpty()
                || !draft.past().days(Contents.LEVELS).isEmpty();
        List<Reason> revised = hasNews
                ? new ProFormas(
                                request.methodology(),
                                draft.published(),
                                draft.contents(),
                                book,
                                draft.publishedThrough())
                        .keep(run, !newDays.isEmpty())
                : List.of();
        Findings findings = Findings.of(
                request,
                refusals,
                Stream.of(run.findings(), Holds.of(request.methodology(), run, additions), revised)
                        .flatMap(List::stream)
                        .toList());
        Posting.Outcome outcome = findings.obstacle(!request.accepted().isBlank(), draft.lastDay())
                .orElse(hasNews ? Posting.Outcome.RECORDED : Posting.Outcome.NOTHING_NEW);
        remark(run, outcome, additions, !refusals.isEmpty());
        List<Warning> warnings = Stream.of(inputWarnings.stream(), newWarnings(run), findings.warnings())
                .flatMap(some -> some)
                .distinct()
                .toList();
        WarningLog news = new WarningLog(RunListener.NONE);
        warnings.forEach(news::add);
        Function<Optional<LedgerRun>, Posting> posting = recorded -> new Posting(
                outcome,
                recorded,
                newDays,
                causes,
                changes,
                findings.holds(),
                List.copyOf(notices),
                news.summaries(),
                findings.reasons(),
                recorded.or(draft::lastRun));
        return outcome.isDone()
                ? conclude(
                        files.map(day -> writer(day, run)),
                        () -> hasNews ? Optional.of(record(changes, findings.holds(), warnings)) : Optional.empty(),
                        posting)
                : posting.apply(Optional.empty());
    }

    /** The run is recorded before any file is written, so that no subscriber has a level that the ledger lacks. */
    private Posting conclude(
            Optional<Consumer<OutputFolder>> writer,
            Supplier<Optional<LedgerRun>> recording,
            Function<Optional<LedgerRun>, Posting> posting) {
        try (OutputFolder out = new OutputFolder(request.out(), Set.of())) {
            if (request.is(PublicationRequest.Mode.DRY_RUN)) {
                return posting.apply(Optional.empty());
            }
            Posting done = posting.apply(recording.get());
            writer.ifPresent(staging -> deliver(staging, out, done));
            return done;
        }
    }

    private void remark(
            Recalculation run,
            Posting.Outcome outcome,
            NavigableMap<LocalDate, Set<String>> additions,
            boolean changesThePast) {
        boolean goesOn = draft.lastRun().isPresent() && !request.restates();
        if (draft.lastRun().isEmpty()) {
            notices.add("This starts a new history, because the ledger held none.");
        }
        notices.addAll(goesOn ? run.recorder().earlyEnds() : run.result().notices());
        if (goesOn && outcome == Posting.Outcome.RECORDED) {
            notices.addAll(Remarks.on(run, additions, draft.publishedThrough()));
        }
        if (changesThePast) {
            notices.addAll(Corrections.behind(
                    draft.lastRun().orElseThrow(),
                    request.methodology(),
                    draft.published(),
                    draft.contents(),
                    book,
                    draft.span()));
        }
    }

    /** Works out the files of the day asked for, so that only the disk can fail once the run is recorded. */
    private Consumer<OutputFolder> writer(SubscriberFiles files, Recalculation run) {
        LocalDate day = Optional.ofNullable(draft.contents()
                        .of(Contents.LEVELS)
                        .floorKey(request.to().toString()))
                .map(LocalDate::parse)
                .orElseThrow(() -> new InputException("there are no levels on or before " + request.to()));
        Optional<ProForma> proForma = draft.endingOn(day, run, files).proForma();
        return out -> files.write(out, day, draft.contents(), book, proForma);
    }

    private static void deliver(Consumer<OutputFolder> staging, OutputFolder out, Posting done) {
        try {
            staging.accept(out);
            out.commit();
        } catch (InputException fault) {
            fault.initCause(new UnwrittenFiles(done));
            throw fault;
        }
    }

    private Stream<Warning> newWarnings(Recalculation run) {
        LocalDate since = request.restates() ? LocalDate.MIN : draft.publishedThrough();
        return run.recorder().warnings().stream()
                .filter(warning -> warning.date() != null && warning.date().isAfter(since));
    }

    private LedgerRun record(List<LevelChange> changes, List<String> accepted, List<Warning> warnings) {
        Optional<LedgerRun> last = draft.lastRun();
        int number = last.map(LedgerRun::number).orElse(0) + 1;
        draft.prepareCheckpoint();
        RestatementNotice.keep(number, changes, request.reason(), draft.contents(), book);
        draft.contents()
                .of(Contents.WARNINGS)
                .put("run " + number, book.put(Csv.text(RunWriter.WARNING_COLUMNS, csv -> {
                    accepted.forEach(hold -> csv.text("")
                            .text("")
                            .text("")
                            .text("accepted")
                            .text(hold)
                            .end());
                    warnings.forEach(warning -> RunWriter.write(warning, csv));
                })));
        // Runs stay in order of time even if the clock is put back.
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Instant at = last.map(LedgerRun::at)
                .filter(before -> !now.isAfter(before))
                .map(before -> before.plusMillis(1))
                .orElse(now);
        String reason = Stream.of(request.reason(), accepted.isEmpty() ? "" : request.accepted())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; accepted: "));
        return book.append(
                new LedgerRun(
                        number,
                        request.action(),
                        at,
                        request.by(),
                        Shipped.version(),
                        draft.span().from(),
                        draft.lastDay(),
                        Collections.min(List.of(draft.span().scaledBy(), draft.lastDay())),
                        reason,
                        last.map(LedgerRun::hash).orElse("")),
                draft.published().changesTo(draft.contents()));
    }
}

package dev.indexwright.ledger;

import dev.indexwright.kind.RunScope;
import dev.indexwright.kind.Tables;
import dev.indexwright.market.WarningLog;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.report.RunWriter;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.result.LevelChange;
import dev.indexwright.result.Posting;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.Warning;
import dev.indexwright.run.Calculation;
import dev.indexwright.source.Shipped;
import dev.indexwright.table.TableFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Publishes or restates, in one transaction. */
public final class Publisher {

    private static final List<String> RESULTS = Stream.concat(
                    Contents.daily(), Stream.of(Contents.CONSTITUENTS, Contents.CHANGES, Contents.RETURNS))
            .toList();

    private final LedgerFile book;
    private final PublicationRequest order;
    private final Optional<LedgerRun> last;
    private final Contents published;
    private final Contents draft;
    private final boolean restating;
    private final Recalculation.Span span;
    private final List<String> notices = new ArrayList<>();
    private List<Warning> inputWarnings = List.of();

    private Publisher(LedgerFile book, PublicationRequest order) {
        List<LedgerRun> runs = book.runs();
        this.book = book;
        this.order = order;
        this.last = runs.stream().reduce((earlier, later) -> later);
        this.published = book.after(runs.size());
        this.draft = published.copy();
        this.restating = order.action() == LedgerRun.Action.RESTATE;
        LocalDate to = last.map(LedgerRun::through).filter(order.to()::isBefore).orElse(order.to());
        this.span = new Recalculation.Span(
                start(),
                to,
                last.filter(run -> !restating).map(LedgerRun::scaledBy).orElse(to));
    }

    public static Posting post(Path ledger, PublicationRequest order) {
        if (order.action() == LedgerRun.Action.RESTATE && (order.reason().isBlank() || !Files.exists(ledger))) {
            throw new InputException(
                    order.reason().isBlank()
                            ? "a restatement needs a reason"
                            : "there is no ledger " + ledger + " to restate");
        }
        try (LedgerFile book = new LedgerFile(ledger, true)) {
            try {
                return new Publisher(book, order).post();
            } catch (LedgerFile.Damage damage) {
                throw book.refusal(damage);
            }
        }
    }

    /** A history keeps its start, unless it is restated or asked to start before it. */
    private @Nullable LocalDate start() {
        LocalDate asked = order.from();
        if (last.isEmpty()) {
            return asked;
        }
        boolean moves = asked != null
                && (restating
                        || asked.toString()
                                        .compareTo(published.of(Contents.LEVELS).firstKey())
                                < 0);
        return moves ? asked : last.get().from();
    }

    private LocalDate publishedThrough() {
        return last.map(LedgerRun::through).orElse(LocalDate.MIN);
    }

    private Posting post() {
        storeInputs();
        Differences past = new Differences(published, draft, book, publishedThrough());
        List<String> causes = last.isEmpty()
                ? List.of()
                : Stream.concat(past.causes().stream(), otherCauses()).toList();
        Optional<SubscriberFiles> files = order.out().map(folder -> new SubscriberFiles());
        Recalculation run = calculate(causes.isEmpty() && !restating, files);
        NavigableMap<LocalDate, Set<String>> additions = past.additions();
        List<LocalDate> newDays =
                List.copyOf(additions.tailMap(publishedThrough(), false).keySet());
        List<LevelChange> changes = past.levels();
        List<String> holds = Holds.of(order.methodology(), run, additions);
        Posting.Outcome outcome = outcome(
                !newDays.isEmpty(),
                !changes.isEmpty() || !past.days(Contents.LEVELS).isEmpty(),
                !changes.isEmpty(),
                !holds.isEmpty());
        Optional<LedgerRun> recorded = Optional.empty();
        if (outcome == Posting.Outcome.RECORDED) {
            keepProForma(run);
            if (last.isPresent() && !restating) {
                notices.addAll(Remarks.on(run, past, additions, publishedThrough()));
            }
        }
        if (outcome == Posting.Outcome.RECORDED || outcome == Posting.Outcome.NOTHING_NEW) {
            try (OutputFolder out = new OutputFolder(order.out(), Set.of())) {
                files.ifPresent(day -> stage(day, run, out));
                recorded = outcome == Posting.Outcome.RECORDED ? Optional.of(record(run, holds)) : recorded;
                out.commit();
            }
        }
        WarningLog news = new WarningLog(RunListener.NONE);
        inputWarnings.forEach(news::add);
        newWarnings(run).forEach(news::add);
        if (!changes.isEmpty()) {
            notices.addAll(Corrections.behind(last.orElseThrow(), order.methodology(), published, draft, book, span));
        }
        return new Posting(outcome, recorded, newDays, causes, changes, holds, List.copyOf(notices), news.summaries());
    }

    private Posting.Outcome outcome(
            boolean hasNewDays, boolean pastDiffers, boolean levelsChange, boolean passesLimits) {
        if (levelsChange && !restating) {
            return Posting.Outcome.REFUSED;
        }
        if (passesLimits && order.accepted().isBlank()) {
            return Posting.Outcome.HELD;
        }
        return hasNewDays || pastDiffers ? Posting.Outcome.RECORDED : Posting.Outcome.NOTHING_NEW;
    }

    private void storeInputs() {
        StoredSources.store(order.methodology(), draft, book);
        try (Calculation checked = new Calculation(
                order.methodology(), order.data(), new RunScope(span.from(), span.to(), List.of()), RunListener.NONE)) {
            inputWarnings = checked.warnings();
            new StoredInputs(draft, book).store(order, checked, span.to());
        }
    }

    private Stream<String> otherCauses() {
        LedgerRun before = last.orElseThrow();
        return Stream.of(
                        before.engineVersion().equals(Shipped.version())
                                ? ""
                                : "the engine was " + before.engineVersion() + ", and is now " + Shipped.version(),
                        Objects.equals(before.from(), span.from()) ? "" : "the history would start from " + span.from())
                .filter(cause -> !cause.isEmpty());
    }

    /** Puts the results into the draft. A run from a checkpoint counts only if it gives the last published day again. */
    private Recalculation calculate(boolean pastIsUnchanged, Optional<SubscriberFiles> files) {
        Optional<Checkpoint> checkpoint = pastIsUnchanged
                ? Checkpoint.of(order.methodology().family().calendar(), draft, book)
                : Optional.empty();
        Optional<Recalculation> resumed = checkpoint
                .flatMap(point -> new Problems()
                        .attempt(() -> Recalculation.of(order.methodology(), draft, book, span, checkpoint, files)))
                .filter(this::repeatsWhatIsPublished);
        Recalculation run = resumed.orElseGet(() -> whole(draft, span, files));
        if (run.result().isPartial() || run.results().of(Contents.LEVELS).isEmpty()) {
            throw new InputException("nothing is published, because "
                    + (run.result().isPartial() ? run.result().stopped().get(0) : "there are no levels"));
        }
        if (resumed.isPresent()) {
            RESULTS.forEach(kind -> run.results().of(kind).forEach(draft.of(kind)::putIfAbsent));
        } else {
            Tables.with(TableFormat.Trait.CARRIED)
                    .forEach(table -> draft.of(Contents.LAST + table).clear());
            for (String kind : RESULTS) {
                draft.of(kind).clear();
                draft.of(kind).putAll(run.results().of(kind));
            }
        }
        draft.of(Contents.STATE).clear();
        draft.of(Contents.STATE).putAll(run.results().of(Contents.STATE));
        notices.addAll(
                last.isEmpty() || restating
                        ? run.result().notices()
                        : run.recorder().earlyEnds());
        return run;
    }

    private boolean repeatsWhatIsPublished(Recalculation run) {
        String day = publishedThrough().toString();
        return Contents.daily()
                        .allMatch(kind -> Objects.equals(
                                published.of(kind).get(day),
                                run.results().of(kind).get(day)))
                && published
                        .of(Contents.CONSTITUENTS)
                        .entrySet()
                        .containsAll(run.results()
                                .of(Contents.CONSTITUENTS)
                                .headMap(day, true)
                                .entrySet());
    }

    private Recalculation whole(Contents inputs, Recalculation.Span over, Optional<SubscriberFiles> files) {
        try {
            return Recalculation.of(order.methodology(), inputs, book, over, Optional.empty(), files);
        } catch (InputException fault) {
            throw StoredRowFaults.located(fault, order, over);
        }
    }

    /** The files of the day asked for, which may be long published. */
    private void stage(SubscriberFiles files, Recalculation run, OutputFolder out) {
        LocalDate day = Optional.ofNullable(
                        draft.of(Contents.LEVELS).floorKey(order.to().toString()))
                .map(LocalDate::parse)
                .orElseThrow(() -> new InputException("there are no levels on or before " + order.to()));
        Recalculation ofDay = day.equals(Recalculation.lastDay(draft).orElseThrow())
                ? run
                : whole(
                        StoredInputs.upTo(day, draft),
                        new Recalculation.Span(span.from(), day, span.scaledBy()),
                        Optional.of(files));
        files.write(out, day, draft, book, ofDay.proForma());
    }

    private List<Warning> newWarnings(Recalculation run) {
        LocalDate since = restating ? LocalDate.MIN : publishedThrough();
        return run.recorder().warnings().stream()
                .filter(warning -> warning.date() != null && warning.date().isAfter(since))
                .toList();
    }

    private void keepProForma(Recalculation run) {
        String day = draft.of(Contents.LEVELS).lastKey();
        run.proForma().map(ProForma::compositions).ifPresent(coming -> {
            draft.of(Contents.PRO_FORMA).put(day, book.put(RebalancingText.constituents(coming)));
            draft.of(Contents.PRO_FORMA_CHANGES).put(day, book.put(RebalancingText.changes(coming)));
        });
    }

    private LedgerRun record(Recalculation run, List<String> holds) {
        LocalDate through = Recalculation.lastDay(draft).orElseThrow();
        int number = last.map(LedgerRun::number).orElse(0) + 1;
        draft.of(Contents.WARNINGS).put("run " + number, book.put(Csv.text(RunWriter.WARNING_COLUMNS, csv -> {
            inputWarnings.forEach(warning -> RunWriter.write(warning, csv));
            holds.forEach(hold ->
                    csv.text("").text("").text("").text("accepted").text(hold).end());
            newWarnings(run).forEach(warning -> RunWriter.write(warning, csv));
        })));
        // Runs stay in order of time even if the clock is put back.
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Instant at = last.map(LedgerRun::at)
                .filter(before -> !now.isAfter(before))
                .map(before -> before.plusMillis(1))
                .orElse(now);
        return book.append(
                new LedgerRun(
                        number,
                        order.action(),
                        at,
                        order.by(),
                        Shipped.version(),
                        span.from(),
                        through,
                        Collections.min(List.of(span.scaledBy(), through)),
                        Stream.of(order.reason(), holds.isEmpty() ? "" : order.accepted())
                                .filter(reason -> !reason.isEmpty())
                                .collect(Collectors.joining("; accepted: ")),
                        last.map(LedgerRun::hash).orElse("")),
                published.changesTo(draft));
    }
}

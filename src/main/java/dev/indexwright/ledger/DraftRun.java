package dev.indexwright.ledger;

import dev.indexwright.kind.Journal;
import dev.indexwright.kind.RunScope;
import dev.indexwright.kind.Tables;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.Warning;
import dev.indexwright.run.Calculation;
import dev.indexwright.source.Shipped;
import dev.indexwright.table.TableFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a ledger would hold once a publication was recorded: its inputs, and the results that they give. */
final class DraftRun {

    private static final List<String> RESULTS = Stream.concat(
                    Contents.daily(), Stream.of(Contents.CONSTITUENTS, Contents.CHANGES, Contents.RETURNS))
            .toList();

    private final LedgerFile book;
    private final PublicationRequest request;
    private final List<LedgerRun> runs;
    private final Optional<LedgerRun> last;
    private final Contents published;
    private final Contents contents;
    private final Recalculation.Span span;
    private boolean resumed;

    DraftRun(LedgerFile book, PublicationRequest request) {
        this.book = book;
        this.request = request;
        this.runs = book.runs();
        this.last = runs.stream().reduce((earlier, later) -> later);
        this.published = book.after(runs.size());
        this.contents = published.copy();
        LocalDate to =
                last.map(LedgerRun::through).filter(request.to()::isBefore).orElse(request.to());
        this.span = new Recalculation.Span(
                start(),
                to,
                last.filter(run -> !request.restates()).map(LedgerRun::scaledBy).orElse(to),
                last.map(LedgerRun::through).orElse(null));
    }

    /** A history keeps its start, unless it is restated or asked to start before it. */
    private @Nullable LocalDate start() {
        LocalDate asked = request.from();
        if (last.isEmpty()) {
            return asked;
        }
        boolean moves = asked != null
                && (request.restates()
                        || asked.toString()
                                        .compareTo(published.of(Contents.LEVELS).firstKey())
                                < 0);
        return moves ? asked : last.get().from();
    }

    Optional<LedgerRun> lastRun() {
        return last;
    }

    Contents published() {
        return published;
    }

    Contents contents() {
        return contents;
    }

    Recalculation.Span span() {
        return span;
    }

    LocalDate publishedThrough() {
        return last.map(LedgerRun::through).orElse(LocalDate.MIN);
    }

    LocalDate lastDay() {
        return Recalculation.lastDay(contents).orElseThrow();
    }

    Differences past() {
        return new Differences(published, contents, book, publishedThrough());
    }

    Refusals refusals() {
        return new Refusals(published, contents, book, publishedThrough());
    }

    /** Returns what is odd about them. */
    List<Warning> storeInputs() {
        StoredSources.store(request.methodology(), contents, book);
        Journal recent = new Journal() {
            @Override
            public Rows rows() {
                return last.isEmpty() ? Rows.WHOLE : Rows.RECENT;
            }
        };
        try (Calculation checked = new Calculation(
                request.methodology(),
                request.data(),
                new RunScope(span.from(), span.to(), List.of(), recent),
                RunListener.NONE)) {
            new StoredInputs(contents, book).store(request, checked, span.to());
            return checked.warnings();
        }
    }

    /** In words, what differs from all that is behind the published days. */
    List<String> causes() {
        return last.stream()
                .flatMap(before -> Stream.concat(
                        past().causes().stream(),
                        Stream.of(
                                before.engineVersion().equals(Shipped.version())
                                        ? ""
                                        : "the engine was " + before.engineVersion() + ", and is now "
                                                + Shipped.version(),
                                Objects.equals(before.from(), span.from())
                                        ? ""
                                        : "the history would start from " + span.from())))
                .filter(cause -> !cause.isEmpty())
                .toList();
    }

    /** Puts the results into the contents. A run from a checkpoint counts only if it gives the last published day again. */
    Recalculation calculate(boolean mayResume, Optional<SubscriberFiles> files) {
        Optional<Checkpoint> checkpoint =
                mayResume ? Checkpoint.of(request.methodology().family().calendar(), contents, book) : Optional.empty();
        Optional<Recalculation> goneOn = checkpoint
                .flatMap(point -> new Problems()
                        .attempt(
                                () -> Recalculation.of(request.methodology(), contents, book, span, checkpoint, files)))
                .filter(this::repeatsWhatIsPublished);
        Recalculation run = goneOn.orElseGet(() -> whole(contents, span, files));
        resumed = goneOn.isPresent();
        if (run.result().isPartial() || run.results().of(Contents.LEVELS).isEmpty()) {
            throw new InputException("nothing is published, because "
                    + (run.result().isPartial() ? run.result().stopped().get(0) : "there are no levels"));
        }
        if (resumed) {
            RESULTS.forEach(kind -> run.results().of(kind).forEach(contents.of(kind)::putIfAbsent));
        } else {
            Tables.with(TableFormat.Trait.CARRIED)
                    .forEach(table -> contents.of(Contents.LAST + table).clear());
            Agreement.keepPublished(runs, published, run.results(), book);
            RESULTS.forEach(kind -> replace(kind, run));
        }
        replace(Contents.STATE, run);
        Optional.ofNullable(run.results().of(Contents.OPENING).lastEntry())
                .ifPresent(day -> contents.of(Contents.OPENING).put(day.getKey(), day.getValue()));
        return run;
    }

    private void replace(String kind, Recalculation run) {
        contents.of(kind).clear();
        contents.of(kind).putAll(run.results().of(kind));
    }

    private boolean repeatsWhatIsPublished(Recalculation run) {
        String day = publishedThrough().toString();
        return Contents.daily()
                        .allMatch(kind -> Objects.equals(
                                published.of(kind).get(day),
                                run.results().of(kind).get(day)))
                && run.recorder().rebalancingDays().headSet(publishedThrough(), true).stream()
                        .allMatch(made -> published.of(Contents.CONSTITUENTS).containsKey(made.toString()))
                && refusals().opening(run.results()).isEmpty();
    }

    /** Works out now what the next publication would otherwise have to read every stored price for. */
    void prepareCheckpoint() {
        if (!contents.of(Contents.STATE).equals(published.of(Contents.STATE)) || !resumed) {
            Checkpoint.of(request.methodology().family().calendar(), contents, book);
        }
    }

    /** The run that ends on a day, which may be long published. */
    Recalculation endingOn(LocalDate day, Recalculation run, SubscriberFiles files) {
        return day.equals(lastDay())
                ? run
                : whole(
                        StoredInputs.upTo(day, contents),
                        new Recalculation.Span(span.from(), day, span.scaledBy()),
                        Optional.of(files));
    }

    private Recalculation whole(Contents inputs, Recalculation.Span over, Optional<SubscriberFiles> files) {
        try {
            return Recalculation.of(request.methodology(), inputs, book, over, Optional.empty(), files);
        } catch (InputException fault) {
            throw StoredRowFaults.located(fault, request, over);
        }
    }
}

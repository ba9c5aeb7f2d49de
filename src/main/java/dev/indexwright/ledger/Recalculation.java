package dev.indexwright.ledger;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.RunScope;
import dev.indexwright.output.ScratchFolder;
import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.Reason;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.run.Calculation;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run of the engine on a ledger's stored inputs. Publishing and replaying both go through it, so they cannot disagree.
 *
 * @param results documents from the run's start on
 * @param proForma of the rebalancing that has been announced by the last day, if there is one
 * @param findings what is wrong with the market data of the days that are being added
 */
record Recalculation(
        RunResult result, Contents results, Recorder recorder, Optional<ProForma> proForma, List<Reason> findings) {

    /** Longer than from any announcement to its rebalancing. */
    private static final int DAYS_AHEAD = 100;

    /**
     * What to calculate.
     *
     * @param scaledBy a base date after it does not rescale the levels
     * @param checkedAfter the market data of later days is checked; null if none is
     */
    record Span(
            @Nullable LocalDate from,
            LocalDate to,
            LocalDate scaledBy,
            @Nullable LocalDate checkedAfter) {
        Span(@Nullable LocalDate from, LocalDate to, LocalDate scaledBy) {
            this(from, to, scaledBy, null);
        }
    }

    static Recalculation of(
            Definition methodology,
            Contents contents,
            Documents documents,
            Span span,
            Optional<Checkpoint> checkpoint,
            Optional<SubscriberFiles> files) {
        Recorder recorder = new Recorder(methodology, documents, span.scaledBy(), files, contents, checkpoint);
        return withEngine(
                methodology,
                checkpoint.map(Checkpoint::inputs).orElse(contents),
                documents,
                new RunScope(span.from(), span.to(), List.of(), recorder),
                (engine, folder) -> {
                    Optional<DayChecks> checks = Optional.ofNullable(span.checkedAfter())
                            .map(day -> new DayChecks(
                                    methodology,
                                    day,
                                    engine.calendar(),
                                    added -> StoredInputs.sentBefore(added, contents)));
                    checks.ifPresent(recorder::reportTo);
                    RunResult result = engine.run(true, recorder);
                    recorder.reportTo(MarketWatch.NONE);
                    Contents results = recorder.finish(
                            result, checkpoint.map(Checkpoint::lastDay).orElse(LocalDate.MIN));
                    List<Reason> findings = checks.map(all -> all.reasons(
                                    result.committee(),
                                    day -> results.of(Contents.LEVELS).containsKey(day.toString()),
                                    span.to()))
                            .orElse(List.of());
                    return new Recalculation(
                            result,
                            results,
                            recorder,
                            lastDay(results).flatMap(day -> proForma(methodology, engine, folder, day)),
                            findings);
                });
    }

    /** Does some work with the stored inputs, which are laid out in a folder for as long as it takes. */
    static <T> T withEngine(
            Definition methodology,
            Contents inputs,
            Documents documents,
            RunScope scope,
            BiFunction<Calculation, Path, T> work) {
        try (ScratchFolder scratch = new ScratchFolder()) {
            new StoredInputs(inputs, documents).write(scratch.path());
            try (Calculation engine = new Calculation(methodology, scratch.path(), scope, RunListener.NONE)) {
                return work.apply(engine, scratch.path());
            } catch (InputException fault) {
                throw StoredRowFaults.without(scratch.path(), fault);
            }
        }
    }

    static Optional<LocalDate> lastDay(Contents contents) {
        return Optional.ofNullable(contents.of(Contents.LEVELS).lastEntry()).map(day -> LocalDate.parse(day.getKey()));
    }

    private static Optional<ProForma> proForma(Definition methodology, Calculation engine, Path data, LocalDate day) {
        if (!(methodology.family() instanceof HoldingFamily family)) {
            return Optional.empty();
        }
        LocalDate horizon = family.calendar().covers(day.plusDays(DAYS_AHEAD)) ? day.plusDays(DAYS_AHEAD) : day;
        return family.schedule(Optional.of(data), day, horizon, List.of()).stream()
                .filter(dates -> !dates.announcement().isAfter(day))
                .findFirst()
                .map(dates -> engine.rebalancer()
                        .rebalance(
                                new RunScope(
                                        engine.scope().from(),
                                        dates.dayInMonth(),
                                        List.of(),
                                        engine.scope().journal()),
                                RunListener.NONE));
    }
}

package dev.indexwright.engine.family;

import dev.indexwright.data.CorrelationData;
import dev.indexwright.data.ExchangeRates;
import dev.indexwright.data.OptionData;
import dev.indexwright.engine.Conversion;
import dev.indexwright.engine.RunScope;
import dev.indexwright.engine.Underlying;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.engine.bond.BondEngine;
import dev.indexwright.engine.bond.Insides;
import dev.indexwright.engine.correlation.CorrelationRun;
import dev.indexwright.engine.series.NotStarted;
import dev.indexwright.engine.series.RiskControlIndex;
import dev.indexwright.engine.series.SeriesMarket;
import dev.indexwright.engine.series.Track;
import dev.indexwright.engine.series.VariantIndex;
import dev.indexwright.engine.volatility.VolatilityRun;
import dev.indexwright.methodology.CorrelationFamily;
import dev.indexwright.methodology.Definition;
import dev.indexwright.methodology.Formula;
import dev.indexwright.methodology.RiskControlFamily;
import dev.indexwright.methodology.Variant;
import dev.indexwright.methodology.VolatilityFamily;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.ContextSeries;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.committee.Committee;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One run through the data. */
final class Pass {
    /** What has been read and checked. */
    record Loaded(
            Definition definition,
            Wanted wanted,
            SeriesInputs inputs,
            Optional<BondEngine> bonds,
            Optional<OptionData> options,
            Optional<CorrelationData> implied,
            Committee committee,
            ExchangeRates rates,
            List<Warning> warnings) {}

    private final Wanted wanted;
    private final Committee committee;
    private final Optional<VolatilityRun> volatility;
    private final WarningLog warnings;
    private final List<String> notStarted = new ArrayList<>();
    private final Optional<CorrelationRun> correlations;
    private final List<String> notices = new ArrayList<>();
    private final Map<String, Track> tracks = new LinkedHashMap<>();
    private final List<Underlying> series = new ArrayList<>();
    private final Optional<RunResult> bondRun;

    Pass(Loaded loaded, RunScope span, boolean detailed, RunListener listener) {
        Definition definition = loaded.definition();
        SeriesInputs inputs = loaded.inputs();
        wanted = loaded.wanted();
        committee = loaded.committee();
        warnings = new WarningLog(listener);
        loaded.warnings().forEach(warnings::add);
        Conversion conversion = new Conversion(loaded.rates(), warnings);
        SeriesMarket market = new SeriesMarket(
                inputs::table,
                committee.amend(definition.family().calendar()),
                committee,
                definition.staleLimit(),
                warnings,
                span.journal());
        bondRun = loaded.bonds().filter(engine -> !wanted.indices().isEmpty()).map(engine -> {
            Insides insides = new Insides(
                    definition.bondFamily(),
                    wanted.formulas(Formula.Hedged.class).findAny().isPresent(),
                    inputs.hasFactor());
            RunResult result = engine.run(span, detailed, listener, warnings, conversion, insides);
            result.series().forEach(levels -> series.add(insides.of(levels)));
            notices.addAll(result.notices());
            return result;
        });
        if (definition.family() instanceof RiskControlFamily family
                && !wanted.indices().isEmpty()) {
            ifStarted(() -> keep(wanted.indices().get(0), RiskControlIndex.run(family, market, span, notices)));
        }
        correlations = loaded.implied()
                .filter(data -> !wanted.indices().isEmpty())
                .map(data -> new CorrelationRun(
                        (CorrelationFamily) definition.family(), inputs.table(), data, committee, span, warnings));
        volatility = loaded.options()
                .filter(quotes -> !wanted.indices().isEmpty())
                .map(quotes -> new VolatilityRun(
                        (VolatilityFamily) definition.family(), quotes, committee, inputs::values, warnings));
        volatility.ifPresent(run -> run.run(span, notices, listener)
                .forEach(track -> keep(track.series().get(0).series().index(), track)));
        for (Variant variant : wanted.variants()) {
            listener.progressed(
                    "Variants",
                    wanted.variants().indexOf(variant),
                    wanted.variants().size());
            ifStarted(() -> underlying(variant, market, span)
                    .ifPresentOrElse(
                            underlying -> keep(
                                    variant.id(),
                                    new VariantIndex(variant, underlying, market, conversion, notices).run(span)),
                            () -> notices.add(
                                    "Variant " + variant.id() + " has no levels, because its underlying has none.")));
        }
        if (!notStarted.isEmpty()
                && correlations.isEmpty()
                && series.stream()
                        .noneMatch(one -> wanted.shown().contains(one.series().index()))) {
            throw new InputException(notStarted.get(0));
        }
        notStarted.forEach(reason -> notices.add("There are no levels where " + reason + "."));
    }

    private void ifStarted(Runnable index) {
        try {
            index.run();
        } catch (NotStarted e) {
            notStarted.add(String.valueOf(e.getMessage()));
        }
    }

    private Optional<Underlying> underlying(Variant variant, SeriesMarket market, RunScope span) {
        if (variant.source() instanceof Variant.Given given) {
            return Optional.of(VariantIndex.given(variant, given.series(), market, span, notices));
        }
        return series.stream()
                .filter(one -> variant.source()
                        .equals(new Variant.Calculated(
                                one.series().index(),
                                one.series().currency(),
                                one.series().returnType())))
                .findFirst();
    }

    private void keep(String id, Track track) {
        track.series().stream().filter(one -> !one.series().levels().isEmpty()).forEach(series::add);
        if (wanted.shown().contains(id)) {
            tracks.put(id, track);
        }
    }

    RunResult result() {
        List<LevelSeries> shown = series.stream()
                .map(Underlying::series)
                .filter(levels -> wanted.shown().contains(levels.index()))
                .toList();
        List<CommitteeDecision> decisions = bondRun.map(RunResult::committee)
                .orElseGet(() -> warnings.note(committee.between(
                        shown.stream()
                                .map(levels -> levels.levels().firstKey().minusYears(1))
                                .min(Comparator.naturalOrder())
                                .orElse(LocalDate.MIN),
                        shown.stream()
                                .map(levels -> levels.levels().lastKey())
                                .max(Comparator.naturalOrder())
                                .orElse(LocalDate.MAX))));
        List<ContextSeries> context = volatility.map(run -> run.context(shown)).orElse(List.of());
        return new RunResult(
                shown,
                bondRun.map(RunResult::statistics).orElse(List.of()),
                bondRun.map(RunResult::compositions).orElse(List.of()),
                tracks.values().stream()
                        .flatMap(track -> track.exposures().stream())
                        .toList(),
                volatility.map(VolatilityRun::ranges).orElse(List.of()),
                volatility.map(VolatilityRun::strips).orElse(List.of()),
                correlations.map(CorrelationRun::study),
                decisions,
                warnings.summaries(),
                notices.stream().distinct().toList(),
                bondRun.map(RunResult::stopped).orElse(List.of()),
                context);
    }

    List<LevelExplanation> explain(LocalDate day) {
        return Stream.concat(
                        correlations.stream().flatMap(run -> run.explain(day, wanted.indices()).stream()),
                        explainTracks(day).stream())
                .toList();
    }

    private List<LevelExplanation> explainTracks(LocalDate day) {
        return tracks.values().stream()
                .filter(track -> track.series().get(0).series().levels().containsKey(day)
                        || (volatility.isPresent()
                                && !track.figures().apply(day).isEmpty()))
                .map(track -> {
                    LevelSeries first = track.series().get(0).series();
                    LocalDate previous = first.levels().lowerKey(day);
                    List<LevelExplanation.Step> steps = track.series().stream()
                            .map(Underlying::series)
                            .filter(one -> one.levels().containsKey(day))
                            .map(one -> new LevelExplanation.Step(
                                    one.returnType(),
                                    one.ticker(),
                                    previous == null ? Double.NaN : one.on(previous),
                                    previous == null ? Double.NaN : Underlying.growth(one, day) - 1,
                                    one.on(day)))
                            .toList();
                    return new LevelExplanation(
                            first.index(),
                            first.name(),
                            first.currency(),
                            day,
                            previous,
                            null,
                            steps,
                            List.of(),
                            track.figures().apply(day),
                            committee.between(previous == null ? day : previous.plusDays(1), day),
                            notices.stream().distinct().toList());
                })
                .toList();
    }
}

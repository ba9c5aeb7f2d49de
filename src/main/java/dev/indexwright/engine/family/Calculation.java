package dev.indexwright.engine.family;

import static java.util.Objects.requireNonNull;

import dev.indexwright.data.ExchangeRates;
import dev.indexwright.data.ExchangeRatesReader;
import dev.indexwright.data.table.DataFolder;
import dev.indexwright.engine.Conversion;
import dev.indexwright.engine.RunScope;
import dev.indexwright.engine.Underlying;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.engine.bond.BondEngine;
import dev.indexwright.engine.bond.Insides;
import dev.indexwright.engine.series.RiskControlIndex;
import dev.indexwright.engine.series.SeriesMarket;
import dev.indexwright.engine.series.Track;
import dev.indexwright.engine.series.VariantIndex;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.methodology.Definition;
import dev.indexwright.methodology.Formula;
import dev.indexwright.methodology.RiskControlFamily;
import dev.indexwright.methodology.Variant;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.rules.committee.Committee;
import dev.indexwright.rules.riskcontrol.Close;
import dev.indexwright.source.Fingerprint;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A methodology of any kind with its data, read and checked. */
public final class Calculation implements AutoCloseable {

    private final Definition definition;
    private final RunScope scope;
    private final Wanted wanted;
    private final DataFolder folder;
    private final Problems problems = new Problems();
    private final SeriesInputs inputs;
    private final Optional<BondEngine> bonds;
    private final Committee committee;
    private final ExchangeRates rates;

    /** Throws with every problem in the data. */
    public Calculation(Definition definition, Path data, RunScope scope, RunListener listener) {
        this.definition = definition;
        this.wanted = Wanted.of(definition, scope.indices());
        this.scope = new RunScope(scope.from(), scope.to(), wanted.indices());
        this.folder = new DataFolder(data, listener::progressed);
        if (scope.from() != null && scope.to() != null && scope.from().isAfter(scope.to())) {
            throw new InputException("the run would start on " + scope.from() + ", after it ends on " + scope.to());
        }
        definition.warnings().forEach(problems::add);
        this.inputs = new SeriesInputs(definition, wanted, folder, problems);
        this.bonds = definition.family() instanceof BondFamily family
                ? Optional.of(BondEngine.open(family, folder, this.scope, problems))
                : Optional.empty();
        this.committee =
                bonds.map(BondEngine::committee).orElseGet(() -> SeriesInputs.committee(definition, folder, problems));
        this.rates = bonds.map(BondEngine::rates).orElseGet(() -> ExchangeRatesReader.read(folder, problems));
        problems.throwIfErrors();
    }

    /** Compiles the rules that a methodology uses, and throws if any is faulty. */
    public static void compile(Definition definition) {
        if (definition.family() instanceof BondFamily family) {
            BondEngine.compile(family);
        } else {
            RuleFile.shipped(Close.RULES);
        }
    }

    /** Throws for a family of another kind. */
    public BondEngine bonds() {
        definition.bondFamily();
        if (wanted.indices().isEmpty()) {
            throw new InputException("that index is a variant of an input series, and has no bonds");
        }
        return bonds.orElseThrow();
    }

    /** With the family's own indices in place of any variants of them. */
    public RunScope scope() {
        return scope;
    }

    public List<Fingerprint> fingerprints() {
        return folder.fingerprints();
    }

    /** Whatever is wrong or odd. Bonds are chosen but not valued; series are quick enough to run whole. */
    public List<Problem> rehearse() {
        bonds.ifPresentOrElse(
                engine -> engine.rehearse(scope),
                () -> problems.check(() -> run(false, RunListener.NONE).warnings().stream()
                        .filter(summary -> summary.type() == Warning.Type.INPUT)
                        .flatMap(summary -> summary.first().stream())
                        .filter(warning -> !warning.id().isEmpty())
                        .forEach(warning -> problems.warning(folder.location(), warning.toString(), ""))));
        return problems.list();
    }

    /** Without {@code detailed}, no composition or statistic of a bond index is worked out. */
    public RunResult run(boolean detailed, RunListener listener) {
        return new Pass(scope, detailed, listener).result();
    }

    /** The levels of the scope's last day. */
    public List<LevelExplanation> explain() {
        LocalDate day = requireNonNull(scope.to());
        List<LevelExplanation> explanations = new ArrayList<>();
        List<String> ownShown =
                wanted.indices().stream().filter(wanted.shown()::contains).toList();
        if (bonds.isPresent() && !ownShown.isEmpty()) {
            explanations.addAll(bonds.get().explainLevels(new RunScope(scope.from(), day, ownShown)));
        }
        if (bonds.isEmpty() || !wanted.variants().isEmpty()) {
            // A level is scaled to its base date, so the run goes on to that.
            LocalDate end = Collections.max(Stream.concat(
                            Stream.of(day),
                            definition.listings().stream()
                                    .map(index -> index.history().baseDate()))
                    .toList());
            explanations.addAll(
                    new Pass(new RunScope(scope.from(), end, scope.indices()), false, RunListener.NONE).explain(day));
        }
        if (explanations.isEmpty()) {
            throw new InputException(
                    "no index that was asked for has a level on " + day + ": it is not a business day of the run");
        }
        return explanations;
    }

    @Override
    public void close() {
        bonds.ifPresent(BondEngine::close);
    }

    /** One run through the data. */
    private final class Pass {
        private final WarningLog warnings;
        private final List<String> notices = new ArrayList<>();
        private final Map<String, Track> tracks = new LinkedHashMap<>();
        private final List<Underlying> series = new ArrayList<>();
        private final Optional<RunResult> bondRun;

        Pass(RunScope span, boolean detailed, RunListener listener) {
            warnings = new WarningLog(listener);
            warnings.addAll(problems.list());
            Conversion conversion = new Conversion(rates, warnings);
            SeriesMarket market = new SeriesMarket(
                    inputs::table,
                    committee.amend(definition.family().calendar()),
                    committee,
                    definition.staleLimit(),
                    warnings);
            bondRun = bonds.filter(engine -> !wanted.indices().isEmpty()).map(engine -> {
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
                keep(wanted.indices().get(0), RiskControlIndex.run(family, market, span, notices));
            }
            for (Variant variant : wanted.variants()) {
                underlying(variant, market, span)
                        .ifPresentOrElse(
                                underlying -> keep(
                                        variant.id(),
                                        new VariantIndex(variant, underlying, market, conversion, notices).run(span)),
                                () -> notices.add("Variant " + variant.id()
                                        + " has no levels, because its underlying has none."));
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
            series.addAll(track.series());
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
                                    .orElse(LocalDate.MAX),
                            shown.stream()
                                    .map(levels -> levels.levels().lastKey())
                                    .max(Comparator.naturalOrder())
                                    .orElse(LocalDate.MAX))));
            return new RunResult(
                    shown,
                    bondRun.map(RunResult::statistics).orElse(List.of()),
                    bondRun.map(RunResult::compositions).orElse(List.of()),
                    tracks.values().stream()
                            .flatMap(track -> track.exposures().stream())
                            .toList(),
                    decisions,
                    warnings.summaries(),
                    notices.stream().distinct().toList(),
                    bondRun.map(RunResult::stopped).orElse(List.of()));
        }

        List<LevelExplanation> explain(LocalDate day) {
            return tracks.values().stream()
                    .filter(track -> track.series().get(0).series().levels().containsKey(day))
                    .map(track -> {
                        LevelSeries first = track.series().get(0).series();
                        LocalDate previous = first.levels().lowerKey(day);
                        List<LevelExplanation.Step> steps = track.series().stream()
                                .map(Underlying::series)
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
}

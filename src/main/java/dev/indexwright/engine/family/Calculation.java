package dev.indexwright.engine.family;

import static java.util.Objects.requireNonNull;

import dev.indexwright.data.BondData;
import dev.indexwright.data.CorrelationData;
import dev.indexwright.data.ExchangeRates;
import dev.indexwright.data.ExchangeRatesReader;
import dev.indexwright.data.KeptData;
import dev.indexwright.data.OptionData;
import dev.indexwright.data.table.DataFolder;
import dev.indexwright.engine.Conversion;
import dev.indexwright.engine.RunScope;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.engine.bond.BondEngine;
import dev.indexwright.engine.correlation.QuoteDoubts;
import dev.indexwright.engine.volatility.OptionDecisions;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.methodology.CorrelationFamily;
import dev.indexwright.methodology.Definition;
import dev.indexwright.methodology.VolatilityFamily;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.rules.committee.Committee;
import dev.indexwright.rules.correlation.Coverage;
import dev.indexwright.rules.riskcontrol.Close;
import dev.indexwright.rules.volatility.Expiry;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.time.BusinessCalendar;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
    private final Optional<OptionData> options;
    private final Optional<CorrelationData> implied;
    private final Committee committee;
    private final ExchangeRates rates;
    private final Doubts doubts;

    public Calculation(Definition definition, Path data, RunScope scope, RunListener listener) {
        this(definition, data, Optional.empty(), scope, listener);
    }

    /** Throws with every problem in the data. */
    public Calculation(
            Definition definition, Path data, Optional<KeptData> kept, RunScope scope, RunListener listener) {
        this.definition = definition;
        this.wanted = Wanted.of(definition, scope.indices());
        this.scope = new RunScope(scope.from(), scope.to(), wanted.indices(), scope.journal());
        this.folder = new DataFolder(data, listener::progressed);
        if (scope.from() != null && scope.to() != null && scope.from().isAfter(scope.to())) {
            throw new InputException("the run would start on " + scope.from() + ", after it ends on " + scope.to());
        }
        definition.warnings().forEach(problems::add);
        this.inputs = new SeriesInputs(definition, wanted, folder, problems);
        this.bonds = definition.family() instanceof BondFamily family
                ? Optional.of(BondEngine.open(family, folder, kept, this.scope, problems))
                : Optional.empty();
        this.options = definition.family() instanceof VolatilityFamily
                ? Optional.of(new OptionData(folder, problems))
                : Optional.empty();
        this.implied = definition.family() instanceof CorrelationFamily
                ? Optional.of(new CorrelationData(folder, problems))
                : Optional.empty();
        this.committee = bonds.map(BondEngine::committee)
                .or(() -> options.map(quotes -> OptionDecisions.read(folder, quotes, problems)))
                .orElseGet(() -> SeriesInputs.committee(definition, folder, problems));
        this.rates = bonds.map(BondEngine::rates).orElseGet(() -> ExchangeRatesReader.read(folder, problems));
        problems.throwIfErrors();
        this.doubts = bonds.map(BondEngine::doubts).orElseGet(Doubts::new);
        BusinessCalendar calendar = definition.family().calendar();
        inputs.doubt(calendar, doubts);
        implied.ifPresent(quotes -> QuoteDoubts.find(quotes, doubts));
        options.ifPresent(quotes -> quotes.underlyings()
                .forEach(id -> doubts.checkDates(quotes.location(), id, new TreeSet<>(quotes.days(id)), calendar)));
        if (bonds.isEmpty()) {
            Conversion.doubt(rates, calendar, doubts);
        }
    }

    /** Compiles the rules that a methodology uses, and throws if any is faulty. */
    public static void compile(Definition definition) {
        if (definition.family() instanceof BondFamily family) {
            BondEngine.compile(family);
        } else {
            RuleFile.shipped(
                    switch (definition.kind()) {
                        case IMPLIED_VOLATILITY -> Expiry.RULES;
                        case CORRELATION -> Coverage.RULES;
                        default -> Close.RULES;
                    });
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

    /** Empty for a family of another kind. */
    public Optional<BondData> bondData() {
        return bonds.map(BondEngine::data);
    }

    public Set<String> tablesRead() {
        return folder.tablesRead();
    }

    /** What is odd about the methodology and the tables, whatever the run. */
    public List<Warning> warnings() {
        return Stream.concat(problems.list().stream().map(WarningLog::of), doubts.list().stream())
                .toList();
    }

    public List<Fingerprint> fingerprints() {
        return folder.fingerprints();
    }

    /** Whatever is wrong, or would be doubted in a run. */
    public List<Problem> rehearse() {
        bonds.ifPresent(engine -> engine.rehearse(scope));
        doubts.list().forEach(doubt -> problems.warning(Location.NOWHERE, doubt.toString(), ""));
        if (!problems.hasErrors()) {
            // Bond data that is too short for a run may still do for a pro-forma.
            Problems faults = bonds.isPresent() && wanted.variants().isEmpty() ? new Problems() : problems;
            faults.check(() -> run(false, RunListener.NONE).warnings().stream()
                    .flatMap(summary -> summary.first().stream())
                    .filter(warning -> warning.type() == Warning.Type.INPUT
                            ? !warning.id().isEmpty()
                            : warning.type().concern() == Warning.Concern.SUSPECT && warning.date() != null)
                    .forEach(warning -> problems.warning(folder.location(), warning.toString(), "")));
        }
        return problems.list();
    }

    /** Without {@code detailed}, no composition or statistic of a bond index is worked out. */
    public RunResult run(boolean detailed, RunListener listener) {
        return pass(scope, detailed, listener).result();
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
            explanations.addAll(pass(new RunScope(scope.from(), end, scope.indices()), false, RunListener.NONE)
                    .explain(day));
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

    private Pass pass(RunScope span, boolean detailed, RunListener listener) {
        return new Pass(
                new Pass.Loaded(definition, wanted, inputs, bonds, options, implied, committee, rates, warnings()),
                span,
                detailed,
                listener);
    }
}

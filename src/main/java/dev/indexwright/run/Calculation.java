package dev.indexwright.run;

import static java.util.Objects.requireNonNull;

import dev.indexwright.committee.Committee;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Family;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.KindCache;
import dev.indexwright.kind.NotStarted;
import dev.indexwright.kind.PartsRequest;
import dev.indexwright.kind.Proof;
import dev.indexwright.kind.Rebalancer;
import dev.indexwright.kind.Results;
import dev.indexwright.kind.RunScope;
import dev.indexwright.market.Conversion;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.market.ExchangeRatesReader;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.market.WarningLog;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Stamp;
import dev.indexwright.time.BusinessCalendar;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A methodology of any kind with its data, read and checked. */
public final class Calculation implements AutoCloseable {
    private static final AtomicBoolean WARM = new AtomicBoolean();

    private final Definition definition;
    private final IndexGraph graph;
    private final RunScope asked;
    private final RunScope scope;
    private final DataFolder folder;
    private final Problems problems;
    private final Doubts doubts;
    private final List<ExternalRun> externals = new ArrayList<>();
    private final SeriesInputs series;
    private final IdentityHashMap<Family, Calculator> calculators = new IdentityHashMap<>();

    /** That of the methodology's own family, which reads the committee's decisions even if none of its indices is asked for. */
    private final Calculator main;

    private final ExchangeRates rates;

    public Calculation(Definition definition, Path data, RunScope scope, RunListener listener) {
        this(definition, data, Optional.empty(), scope, listener);
    }

    /** Throws with every problem in the data. */
    public Calculation(
            Definition definition, Path data, Optional<KindCache> cache, RunScope asked, RunListener listener) {
        this(definition, SharedData.of(definition, data, listener), cache, asked);
    }

    Calculation(Definition definition, SharedData data, Optional<KindCache> cache, RunScope asked) {
        this.definition = definition;
        this.asked = asked;
        this.graph = IndexGraph.of(definition, asked.indices());
        this.scope = asked.of(graph.indicesOf(definition.family()));
        this.folder = data.folder();
        this.problems = data.problems();
        this.doubts = data.doubts();
        if (scope.from() != null && scope.to() != null && scope.from().isAfter(scope.to())) {
            throw new InputException("the run would start on " + scope.from() + ", after it ends on " + scope.to());
        }
        // Before anything is read, so that a file that changes meanwhile is seen to have changed.
        cache.ifPresent(any -> folder.stamps());
        definition.warnings().forEach(problems::add);
        compileMeanwhile(definition.family(), scope);
        graph.externals()
                .forEach(external -> problems.check(() ->
                        externals.add(new ExternalRun(external, definition, graph.daysOfHistory(), data, asked))));
        this.series = new SeriesInputs(
                graph.needs(), folder, problems, asked.journal().rows() == Journal.Rows.RECENT);
        Inputs inputs = data.inputs(definition, cache, scope);
        this.main = calculators.computeIfAbsent(definition.family(), family -> family.open(inputs));
        graph.nodes().forEach(node -> calculators.computeIfAbsent(node.family(), family -> family.open(inputs)));
        this.rates = main.rates().orElseGet(() -> ExchangeRatesReader.read(folder, problems));
        problems.throwIfErrors();
        if (asked.journal().rows() != Journal.Rows.STORED) {
            definition.families().stream()
                    .filter(calculators::containsKey)
                    .forEach(family -> calculator(family).doubt(doubts));
            Conversion.doubt(rates, calendar(), doubts);
            series.doubt(calendar(), doubts);
        }
    }

    /** While the data is read, in a process's first calculation, when Drools is slowest. A fault in the rules is thrown again when they are used. */
    private static void compileMeanwhile(Family family, RunScope scope) {
        if (WARM.getAndSet(true)) {
            return;
        }
        Thread compiler = new Thread(() -> new Problems().check(() -> family.compile(scope)), "rule compiler");
        compiler.setDaemon(true);
        compiler.start();
    }

    private Calculator calculator(Family family) {
        return requireNonNull(calculators.get(family));
    }

    /** That of the methodology's own family. */
    public Calculator calculator() {
        return main;
    }

    /** Throws unless the indices that were asked for hold securities, or are built on some that do. */
    public Rebalancer rebalancer() {
        definition.holdingFamily();
        if (scope.indices().isEmpty()) {
            throw new InputException("that index is a variant of an input series, and holds no securities");
        }
        return (Rebalancer) main;
    }

    /** With the family's own indices in place of any variants of them. */
    public RunScope scope() {
        return scope;
    }

    /** How many days past a close it reads a table of market data. */
    public int daysAhead(String table) {
        return externals.stream()
                .mapToInt(external -> external.daysAhead(table))
                .reduce(main.daysAhead(table), Math::max);
    }

    /** It reads the very rows that this has read, even from a database that has changed since. */
    public Inspector inspector() {
        return new Inspector(folder, Optional.of(definition));
    }

    public Set<String> tablesRead() {
        return folder.tablesRead();
    }

    /** What is odd about the methodology and the tables, whatever the run. */
    public List<Warning> warnings() {
        return Stream.concat(problems.list().stream().map(WarningLog::of), doubts.list().stream())
                .toList();
    }

    /** Of the files behind one table. */
    public List<Fingerprint> fingerprints(String table) {
        return folder.fingerprints(table);
    }

    /** The methodology's, with the committee's closures in it. */
    public BusinessCalendar calendar() {
        return main.committee().amend(definition.family().calendar());
    }

    /** For a caller that will want the {@link #fingerprints()} once it has calculated. */
    public void fingerprintMeanwhile() {
        folder.hashMeanwhile();
    }

    public List<Fingerprint> fingerprints() {
        return folder.fingerprints();
    }

    /** All that its results depend on. Two calculations that agree in it give the same. */
    public record Content(List<Text> methodology, List<Stamp> data, RunScope scope) {

        /** A methodology, calendar or rule file. */
        public record Text(Path file, String text) {}
    }

    public Content content() {
        return new Content(
                definition.files().stream()
                        .map(file -> new Content.Text(file.path(), file.text()))
                        .toList(),
                folder.stamps(),
                asked);
    }

    /** Whatever is wrong, or would be doubted in a run. */
    public List<Problem> rehearse() {
        if (main instanceof Rebalancer rebalancer) {
            rebalancer.rehearse(scope);
        }
        doubts.list().forEach(doubt -> problems.warning(Location.NOWHERE, doubt.toString(), ""));
        if (!problems.hasErrors()) {
            // Data that is too short for a run may still do for a pro-forma.
            Problems faults = main instanceof Rebalancer && graph.nodes().size() == 1 ? new Problems() : problems;
            faults.attempt(() -> run(false, RunListener.NONE)).ifPresent(result -> {
                result.warnings().stream()
                        .flatMap(summary -> summary.first().stream())
                        .filter(warning -> warning.type() == Warning.Type.INPUT
                                ? !warning.id().isEmpty()
                                : warning.type().concern() == Warning.Concern.SUSPECT && warning.date() != null)
                        .forEach(warning -> problems.warning(folder.location(), warning.toString(), ""));
                result.stopped()
                        .forEach(stop -> problems.warning(
                                folder.location(),
                                "in a run, " + stop,
                                "raise the limit, or declare 'when_infeasible: relax'"));
            });
        }
        return problems.list();
    }

    /** Without {@code detailed}, no composition or statistic is worked out. */
    public RunResult run(boolean detailed, RunListener listener) {
        return run(detailed, listener, scope.journal());
    }

    /** For a journal that only listens, and so could not have changed how the data was read. */
    public RunResult run(boolean detailed, RunListener listener, Journal journal) {
        WarningLog warnings = new WarningLog(listener, journal.watch());
        warnings().forEach(warnings::add);
        return finish(
                runGraph(
                        new RunScope(scope.from(), scope.to(), scope.indices(), journal), detailed, listener, warnings),
                warnings);
    }

    /** For a methodology that is built on this one, and keeps the warnings. */
    RunResult runWithin(RunScope span, WarningLog warnings) {
        return finish(runGraph(span, false, RunListener.NONE, warnings), warnings);
    }

    private RunResult finish(Results results, WarningLog warnings) {
        return results.finish(main instanceof Rebalancer && !scope.indices().isEmpty(), warnings);
    }

    private Results runGraph(RunScope span, boolean detailed, RunListener listener, WarningLog warnings) {
        Committee committee = main.committee();
        SeriesMarket market =
                new SeriesMarket(series.table(), calendar(), committee, definition.staleLimit(), warnings);
        Conversion conversion = new Conversion(rates, warnings);
        Results results = new Results(graph.shown(), committee);
        externals.forEach(external -> external.run(span, market, results));
        List<NotStarted> notStarted = new ArrayList<>();
        for (int done = 0; done < graph.nodes().size(); done++) {
            IndexGraph.Node node = graph.nodes().get(done);
            if (done > 0) {
                listener.progressed("Variants", done, graph.nodes().size());
            }
            try {
                calculator(node.family())
                        .run(new IndexRun(
                                span.of(node.indices()),
                                detailed,
                                graph.needs(),
                                market,
                                conversion,
                                listener,
                                results));
            } catch (NotStarted e) {
                notStarted.add(e);
            }
        }
        if (!notStarted.isEmpty() && results.hasNothingToShow()) {
            throw new InputException(String.valueOf(notStarted.get(0).getMessage()));
        }
        notStarted.forEach(index -> results.notice(index.notice()));
        return results;
    }

    /** The levels of the scope's last day. */
    public List<LevelExplanation> explain() {
        return explain(runToExplain());
    }

    /** The scope's last day as a workbook, for the first index that has a level on it. */
    public Proof prove() {
        Supplier<Results> run = runToExplain();
        List<LevelExplanation> all = explain(run);
        String index = all.get(0).index();
        Proof proof =
                new Proof(all.stream().filter(day -> day.index().equals(index)).toList());
        graph.nodes().stream()
                .filter(node -> node.indices().contains(index))
                .forEach(node -> calculator(node.family()).prove(scope.of(List.of(index)), run, proof));
        if (proof.levels().isEmpty()) {
            throw new InputException(
                    Location.NOWHERE,
                    "index " + index + " has no level of its own on " + scope.to() + " to put in a workbook",
                    index.contains("/")
                            ? "ask for it from its own methodology"
                            : "'explain' without --workbook says why");
        }
        return proof;
    }

    /** What some days of these indices were made of. */
    public void breakDown(Set<String> indices, PartsRequest asked) {
        Supplier<Results> run = runOnce(scope.to());
        for (IndexGraph.Node node : graph.nodes()) {
            List<String> wanted =
                    node.indices().stream().filter(indices::contains).toList();
            if (!wanted.isEmpty()) {
                calculator(node.family()).breakDown(scope.of(wanted), run, asked);
            }
        }
    }

    /** A level is scaled to its base date, so the run goes on to that. */
    private Supplier<Results> runToExplain() {
        return runOnce(Collections.max(Stream.concat(
                        Stream.of(requireNonNull(scope.to())),
                        definition.listings().stream()
                                .map(index -> index.history().baseDate()))
                .toList()));
    }

    private Supplier<Results> runOnce(@Nullable LocalDate end) {
        Map<RunScope, Results> once = new HashMap<>();
        return () -> once.computeIfAbsent(
                new RunScope(scope.from(), end, List.of()),
                span -> runGraph(span, false, RunListener.NONE, new WarningLog(RunListener.NONE)));
    }

    private List<LevelExplanation> explain(Supplier<Results> run) {
        LocalDate day = requireNonNull(scope.to());
        List<LevelExplanation> explanations = new ArrayList<>();
        for (IndexGraph.Node node : graph.nodes()) {
            List<String> shown =
                    node.indices().stream().filter(graph.shown()::contains).toList();
            if (!shown.isEmpty()) {
                explanations.addAll(calculator(node.family()).explain(scope.of(shown), run));
            }
        }
        externals.forEach(external -> explanations.addAll(external.explain(graph.shown())));
        if (explanations.isEmpty()) {
            throw new InputException(
                    "no index that was asked for has a level on " + day + ": it is not a business day of the run");
        }
        return explanations;
    }

    @Override
    public void close() {
        calculators.values().forEach(Calculator::close);
        externals.forEach(ExternalRun::close);
        folder.close();
    }
}

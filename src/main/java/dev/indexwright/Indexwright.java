package dev.indexwright;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.kind.Proof;
import dev.indexwright.kind.Provenance;
import dev.indexwright.kind.Rebalancer;
import dev.indexwright.kind.RunScope;
import dev.indexwright.kind.ScheduledFamily;
import dev.indexwright.kind.Tables;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.output.workbook.XlsxWriter;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.report.CleanTable;
import dev.indexwright.report.ComparisonWriter;
import dev.indexwright.report.ReconciliationWriter;
import dev.indexwright.report.RunWriter;
import dev.indexwright.result.Analytics;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.Comparison;
import dev.indexwright.result.Inspection;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.ProvenLevel;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.RuleText;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.ShortYield;
import dev.indexwright.run.Calculation;
import dev.indexwright.run.DataSuggestion;
import dev.indexwright.run.DatedChangeNotes;
import dev.indexwright.run.Inspector;
import dev.indexwright.run.compare.Comparer;
import dev.indexwright.run.reconcile.Reconciler;
import dev.indexwright.source.Shipped;
import dev.indexwright.source.SourceText;
import dev.indexwright.table.DataFolder;
import dev.indexwright.time.RebalancingDates;
import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;

/**
 * The engine's entry point.
 *
 * <pre>{@code
 * Methodology methodology = Indexwright.load("my-index.yaml");
 * RunResult result = Indexwright.run(methodology, RunRequest.on(Path.of("data")));
 * double level = result.series("MYTICKER").on(LocalDate.of(2024, 3, 28));
 * }</pre>
 *
 * <p>Every method throws {@link InputException}, with all the problems that it found, when the input cannot give a sound
 * result. Nothing is written in that case.
 */
public final class Indexwright {

    private static final Set<OutputFile> NEED_DETAIL = Set.of(
            OutputFile.CONSTITUENTS, OutputFile.CHANGES, OutputFile.STATISTICS, OutputFile.REPORT, OutputFile.EVENTS);

    private Indexwright() {}

    public static String version() {
        return Shipped.version();
    }

    /** The names that {@link #load(String)} knows without a file. */
    public static List<String> shippedMethodologies() {
        return Shipped.METHODOLOGIES.names();
    }

    /** Methodologies to start from, which {@link #load(String)} knows too. */
    public static List<String> shippedTemplates() {
        return Shipped.TEMPLATES.names();
    }

    public static List<String> shippedCalendars() {
        return Shipped.CALENDARS.names();
    }

    /** A file's path or, where there is no such file, the name of a shipped methodology. */
    public static Methodology load(String pathOrName) {
        return new Methodology(MethodologyReader.read(pathOrName));
    }

    public static Methodology load(Path file) {
        return new Methodology(MethodologyReader.read(SourceText.read(file)));
    }

    /** As if that file, or any that it extends, had the text that the map gives for it. Nothing is written. */
    public static Methodology load(Path file, Map<Path, String> edits) {
        return new Methodology(MethodologyReader.read(SourceText.read(file), edits));
    }

    /** Every error and warning in a methodology and its rule files. Does not throw for them. */
    public static List<Problem> validate(String pathOrName) {
        Problems problems = new Problems();
        check(pathOrName, problems);
        return problems.list();
    }

    /** Every error and warning in a methodology, and then those in the data, if the methodology is sound enough to say how to read it. */
    public static List<Problem> validate(String pathOrName, Path data) {
        Problems problems = new Problems();
        check(pathOrName, problems)
                .ifPresent(methodology -> problems.check(() -> {
                    try (Calculation engine = open(methodology, RunRequest.on(data))) {
                        engine.rehearse().forEach(problems::add);
                    }
                }));
        return problems.list();
    }

    /** What loading does not look for: rule files that do not compile, and rules that contradict each other or never apply. */
    public static List<Problem> validate(Methodology methodology) {
        Problems problems = new Problems();
        methodology.warnings().forEach(problems::add);
        methodology
                .definition()
                .withExternals()
                .flatMap(each -> each.families().stream())
                .forEach(family -> family.check(problems));
        return problems.list();
    }

    /** The Drools that a methodology runs: what its conditions become, its own files, and the shipped ones. Nothing is compiled or run. */
    public static List<RuleText> rules(Methodology methodology) {
        return methodology.definition().rules();
    }

    private static Optional<Methodology> check(String pathOrName, Problems problems) {
        Optional<Methodology> loaded = problems.attempt(() -> load(pathOrName));
        loaded.ifPresent(methodology -> validate(methodology).forEach(problems::add));
        return loaded;
    }

    /** Calculates levels. An index whose caps cannot be met does not throw: see {@link RunResult#isPartial()}. */
    public static RunResult run(Methodology methodology, RunRequest request) {
        Set<OutputFile> files = methodology.outputFiles();
        files.retainAll(request.files());
        boolean detailed = !Collections.disjoint(files, NEED_DETAIL);
        try (OutputFolder out = new OutputFolder(request.out(), files);
                Calculation engine = open(methodology, request);
                RunWriter writer = new RunWriter(out, methodology.definition())) {
            if (out.wants(OutputFile.MANIFEST) || out.wants(OutputFile.REPORT)) {
                engine.fingerprintMeanwhile();
            }
            RunResult result = detailed && request.runs().keepsAny()
                    ? request.runs().of(engine, request.listener()).result()
                    : engine.run(detailed, writer.andThen(request.listener()));
            writer.finish(result, provenance("run", methodology, request, engine));
            return result;
        }
    }

    /** What would change if the first methodology gave way to the second. */
    public static Comparison compare(Methodology before, Methodology after, RunRequest request) {
        try (DataCache shared = new DataCache();
                OutputFolder out = new OutputFolder(request.out(), Set.of());
                Calculation first = open(before, request.usingAtLeast(shared));
                Calculation second = open(after, request.usingAtLeast(shared));
                ComparisonWriter opened = request.out().isPresent() ? new ComparisonWriter(out) : null) {
            Optional<ComparisonWriter> writer = Optional.ofNullable(opened);
            writer.ifPresent(any -> second.fingerprintMeanwhile());
            Comparison comparison = new Comparer(
                            before.definition(),
                            after.definition(),
                            change -> writer.ifPresent(files -> files.weight(change)))
                    .compare(first, second, request.runs(), request.listener());
            writer.ifPresent(files ->
                    files.finish(comparison, before.definition(), provenance("compare", after, request, second)));
            return comparison;
        }
    }

    /** Holds the levels against the official ones, and looks for the causes of what differs. Throws if nothing can be compared. */
    public static Reconciliation reconcile(Methodology methodology, RunRequest request, ReconcileRequest official) {
        Reconciler reconciler = new Reconciler(
                methodology.definition(),
                new Reconciler.Terms(
                        official.levels(),
                        official.constituents(),
                        official.matches(),
                        official.tolerance(),
                        request.scope().indices()));
        try (DataCache cache = new DataCache();
                OutputFolder out = new OutputFolder(request.out(), Set.of())) {
            RunRequest kept = official.tries() ? request.usingAtLeast(cache) : request;
            Function<Definition, RunResult> rerun = changed -> {
                try (Calculation engine = open(new Methodology(changed), kept)) {
                    return engine.run(false, request.listener());
                }
            };
            try (Calculation engine = open(methodology, kept)) {
                Reconciliation result = reconciler.reconcile(
                        engine, Optional.of(rerun).filter(any -> official.tries()), request.listener());
                request.out()
                        .ifPresent(folder -> new ReconciliationWriter(out)
                                .write(result, provenance("reconcile", methodology, request, engine)));
                return result;
            }
        }
    }

    /** The pro-forma for a rebalancing of the date's month: the first on or after the date, or else the last. It needs no data later than the rules read. */
    public static ProForma rebalance(Methodology methodology, RunRequest request, LocalDate date) {
        RunRequest dated = request.to(YearMonth.from(date).atEndOfMonth());
        try (OutputFolder out = new OutputFolder(request.out(), request.files());
                Calculation engine = open(methodology, dated);
                RunWriter writer = new RunWriter(out, methodology.definition())) {
            if (out.wants(OutputFile.MANIFEST)) {
                engine.fingerprintMeanwhile();
            }
            ProForma proForma = engine.rebalancer()
                    .rebalance(
                            new RunScope(
                                    engine.scope().from(), date, engine.scope().indices()),
                            writer.andThen(request.listener()));
            writer.finish(proForma, provenance("rebalance", methodology, dated, engine));
            return proForma;
        }
    }

    /** Why a bond or a stock is in or out at the close of a date: by the last rebalancing on or before it, and any event since. */
    public static BondExplanation explainBond(Methodology methodology, RunRequest request, LocalDate date, String id) {
        try (Calculation engine = open(methodology, request.to(date))) {
            return engine.rebalancer().explainSecurity(engine.scope(), id);
        }
    }

    /** How a day's levels came about, for each index and currency. */
    public static List<LevelExplanation> explainLevels(Methodology methodology, RunRequest request, LocalDate date) {
        try (Calculation engine = open(methodology, request.to(date))) {
            return engine.explain();
        }
    }

    /**
     * Writes a day of one index as a workbook of live formulas. The index is the first of the request's that has a level.
     *
     * @return each level as the formulas give it, beside the engine's
     */
    public static List<ProvenLevel> writeWorkbook(
            Methodology methodology, RunRequest request, LocalDate date, Path file) {
        try (Calculation engine = open(methodology, request.to(date));
                OutputFolder out = OutputFolder.at(Objects.requireNonNullElse(file.getParent(), Path.of(".")))) {
            Proof proof = engine.prove();
            out.write(String.valueOf(file.getFileName()), bytes -> XlsxWriter.write(proof.sheets(), bytes));
            out.commit();
            return proof.levels();
        }
    }

    /** The rebalancings that fall from one day to another, both included. */
    public static List<RebalancingDates> schedule(Methodology methodology, LocalDate from, LocalDate to) {
        return schedule(methodology, Optional.empty(), from, to, List.of());
    }

    /** The rebalancings from one day to another, with the moves and closures in a data folder's committee table. */
    public static List<RebalancingDates> schedule(Methodology methodology, Path data, LocalDate from, LocalDate to) {
        return schedule(methodology, Optional.of(data), from, to, List.of());
    }

    /** The rebalancings of only some indices, by id or ticker, which matters where they have schedules of their own. None means all. */
    public static List<RebalancingDates> schedule(
            Methodology methodology, Optional<Path> data, LocalDate from, LocalDate to, List<String> indices) {
        checkOrder(from, to);
        Definition definition = methodology.definition();
        return (definition.family() instanceof ScheduledFamily family ? family : definition.holdingFamily())
                .schedule(
                        data,
                        from,
                        to,
                        indices.stream().map(methodology.definition()::listing).toList());
    }

    /** What is worth knowing about a methodology that is no fault: the first rebalancing of each change that is dated after one. */
    public static List<String> notes(Methodology methodology) {
        return DatedChangeNotes.of(methodology.definition());
    }

    /** Accrued interest and yield measures of each bond that has a price on the date. */
    public static Analytics analytics(Path data, LocalDate date, LocalDate settlement) {
        return analytics(Optional.empty(), data, date, Optional.of(settlement), Optional.empty());
    }

    /** Accrued interest and yield measures, with a methodology's market defaults and calendars. */
    public static Analytics analytics(Methodology methodology, Path data, LocalDate date, LocalDate settlement) {
        return analytics(Optional.of(methodology), data, date, Optional.of(settlement), Optional.empty());
    }

    /** Accrued interest and yield measures, with the yields of bonds that have a year or less to run quoted one way. */
    public static Analytics analytics(
            Optional<Methodology> methodology, Path data, LocalDate date, LocalDate settlement, ShortYield shortYield) {
        return analytics(methodology, data, date, Optional.of(settlement), Optional.of(shortYield));
    }

    /** Accrued interest and yield measures. With no settlement date, each bond settles as the methodology's {@code settlement} says, or else that day. */
    public static Analytics analytics(
            Optional<Methodology> methodology,
            Path data,
            LocalDate date,
            Optional<LocalDate> settlement,
            Optional<ShortYield> shortYield) {
        methodology.ifPresent(known -> known.definition().holdingFamily());
        return Kinds.withAnalytics()
                .analytics(methodology.map(Methodology::definition), data, date, settlement, shortYield);
    }

    /** How each file of a data folder is read. A methodology adds its own fields. Does not throw for faults in the tables. */
    public static Inspection inspect(Path data, Optional<Methodology> methodology) {
        return inspected(data, methodology, Inspector::everything);
    }

    /** Writes one table of a data folder as CSV, in the documented layout. */
    public static Inspection cleanTable(Path data, Optional<Methodology> methodology, String table, Writer csv) {
        return inspected(data, methodology, inspector -> inspector.table(table, new CleanTable(csv)));
    }

    private static Inspection inspected(
            Path data, Optional<Methodology> methodology, Function<Inspector, Inspection> look) {
        try (DataFolder folder = Tables.folder(data)) {
            return look.apply(new Inspector(folder, methodology.map(Methodology::definition)));
        }
    }

    /** The text of a first {@code data.yaml} for a folder of exports, with a comment wherever the user must choose. It writes nothing. */
    public static String suggestDataFile(Path data, Optional<Methodology> methodology) {
        return new DataSuggestion(data, methodology.map(Methodology::definition)).text();
    }

    /** The closed weekdays, with their reasons, of a shipped calendar, a calendar file, or several joined by {@code +}. */
    public static SortedMap<LocalDate, String> closedWeekdays(String calendar, LocalDate from, LocalDate to) {
        checkOrder(from, to);
        return CalendarReader.named(calendar).closedWeekdays(from, to);
    }

    private static void checkOrder(LocalDate from, LocalDate to) {
        if (from.isAfter(to)) {
            throw new InputException("the span would start on " + from + ", after it ends on " + to);
        }
    }

    private static Calculation open(Methodology methodology, RunRequest request) {
        return new Calculation(
                methodology.definition(), request.data(), request.kept(), request.scope(), request.listener());
    }

    private static Provenance provenance(
            String command, Methodology methodology, RunRequest request, Calculation engine) {
        RunScope scope = request.scope();
        return new Provenance(
                methodology.definition(),
                new Provenance.Arguments(command, scope.from(), scope.to(), scope.indices()),
                engine::fingerprints,
                request.data(),
                id -> engine.calculator() instanceof Rebalancer holder ? holder.nameOf(id) : "");
    }
}

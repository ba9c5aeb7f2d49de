package dev.indexwright.engine.bond;

import dev.indexwright.data.BondData;
import dev.indexwright.data.Member;
import dev.indexwright.data.table.DataFolder;
import dev.indexwright.engine.RunScope;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.methodology.BondEdition;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.rules.capping.CappingRules;
import dev.indexwright.rules.eligibility.DataFit;
import dev.indexwright.rules.eligibility.Selector;
import dev.indexwright.rules.schedule.ScheduleRules;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.source.Shipped;
import dev.indexwright.time.BusinessCalendar;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bond family with its data, read and checked. */
public final class BondEngine implements AutoCloseable {

    private final BondFamily family;
    private final BondData data;
    private final List<Problem> inputWarnings;

    private BondEngine(BondFamily family, BondData data, List<Problem> inputWarnings) {
        this.family = family;
        this.data = data;
        this.inputWarnings = inputWarnings;
    }

    /** Compiles every edition's rules, and throws if any is faulty. */
    public static void compile(BondFamily family) {
        compile(family.editions().all());
    }

    private static void compile(List<BondEdition> editions) {
        editions.forEach(Selector::compile);
        RuleFile.shipped(ScheduleRules.FILE);
        RuleFile.shipped(CappingRules.FILE);
    }

    /** Reads the data, and throws with every problem in it. The rules compile meanwhile. */
    public static BondEngine open(
            BondFamily family, Path folder, RunScope scope, List<Problem> methodologyWarnings, RunListener listener) {
        scope.indices().forEach(family::index);
        BondEdition likely = family.editions().on(Objects.requireNonNullElse(scope.to(), LocalDate.MAX));
        // A fault in the rules is thrown again when they are used.
        Thread compiler = new Thread(() -> new Problems().check(() -> compile(List.of(likely))), "rule compiler");
        compiler.setDaemon(true);
        compiler.start();
        Problems problems = new Problems();
        methodologyWarnings.forEach(problems::add);
        BondData data = BondData.read(new DataFolder(folder, listener::progressed), conventions(family), problems);
        checkFit(family, data, scope, problems);
        if (problems.hasErrors()) {
            data.close();
            problems.throwIfErrors();
        }
        return new BondEngine(family, data, problems.list());
    }

    private static BondData.Conventions conventions(BondFamily family) {
        Map<String, BusinessCalendar> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        known.putAll(family.calendars());
        List<String> names = Stream.concat(known.keySet().stream(), Shipped.CALENDARS.names().stream())
                .toList();
        known.put("", family.calendar());
        return new BondData.Conventions(
                family.fields(),
                family.defaults(),
                names,
                name -> known.computeIfAbsent(name, key -> CalendarReader.named(key.toLowerCase(Locale.ROOT))));
    }

    /** Only the rules in force during the run need their columns. */
    private static void checkFit(BondFamily family, BondData data, RunScope scope, Problems problems) {
        NavigableSet<LocalDate> days = data.prices().days(family.calendar());
        if (days.isEmpty() && !problems.hasErrors()) {
            problems.error(
                    data.prices().location(),
                    "no bond of the bonds table has a price on a business day of calendar '"
                            + family.calendar().name() + "'");
        }
        LocalDate last = days.isEmpty() ? LocalDate.MAX : Objects.requireNonNullElse(scope.to(), days.last());
        LocalDate first = days.isEmpty()
                ? last
                : Collections.max(List.of(days.first(), Objects.requireNonNullElse(scope.from(), LocalDate.MIN)));
        family.editions()
                .between(first.isAfter(last) ? last : first, last)
                .forEach(edition -> DataFit.check(edition, data.bonds(), problems));
        for (Member member : data.members().orElse(List.of())) {
            if (!member.index().isEmpty() && family.find(member.index()).isEmpty()) {
                problems.error(
                        member.location(),
                        "the methodology has no index '" + member.index() + "'",
                        family.hint(member.index()));
            }
        }
    }

    public List<Problem> inputWarnings() {
        return inputWarnings;
    }

    public List<Fingerprint> fingerprints() {
        return data.folder().fingerprints();
    }

    /** Without {@code detailed}, no composition or statistic is worked out. */
    public RunResult run(RunScope scope, boolean detailed, RunListener listener) {
        return new Backtest(context(scope, listener), Timeline.forRun(family, data.prices(), scope))
                .run(detailed, listener);
    }

    /** The rebalancing of the month of {@code scope.to()}. */
    public ProForma rebalance(RunScope scope, RunListener listener) {
        return new Preview(context(scope, listener), Timeline.throughMonth(family, data.prices(), scope)).proForma();
    }

    /** The last rebalancing on or before {@code scope.to()}. */
    public BondExplanation explainBond(RunScope scope, String id) {
        int bond = data.bonds().number(id);
        if (bond < 0) {
            String hint = Suggestions.closest(id, new TreeSet<>(data.bonds().ids()))
                    .map(near -> "did you mean '" + near + "'?")
                    .orElse("");
            throw new InputException(Location.of(data.bonds().header().file()), "there is no bond '" + id + "'", hint);
        }
        return new Preview(context(scope, RunListener.NONE), Timeline.throughDay(family, data.prices(), scope))
                .explain(bond);
    }

    /** The levels of {@code scope.to()}. */
    public List<LevelExplanation> explainLevels(RunScope scope) {
        return new LevelExplainer(context(scope, RunListener.NONE), scope).explain();
    }

    private RunContext context(RunScope scope, RunListener listener) {
        WarningLog warnings = new WarningLog(listener);
        warnings.addAll(inputWarnings);
        List<Integer> wanted = scope.indices().isEmpty()
                ? IntStream.range(0, family.indices().size()).boxed().toList()
                : scope.indices().stream()
                        .map(family::position)
                        .distinct()
                        .sorted()
                        .toList();
        return new RunContext(family, data, wanted, warnings, new Market(family.calendar(), data, warnings));
    }

    @Override
    public void close() {
        data.close();
    }
}

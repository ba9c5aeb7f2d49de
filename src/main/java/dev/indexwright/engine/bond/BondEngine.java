package dev.indexwright.engine.bond;

import dev.indexwright.data.BondData;
import dev.indexwright.data.ExchangeRates;
import dev.indexwright.data.KeptData;
import dev.indexwright.data.Member;
import dev.indexwright.data.table.DataFolder;
import dev.indexwright.engine.Conversion;
import dev.indexwright.engine.RunScope;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.MarketDefaults;
import dev.indexwright.methodology.BondEdition;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.Decision;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.rules.capping.CappingRules;
import dev.indexwright.rules.committee.Committee;
import dev.indexwright.rules.eligibility.DataFit;
import dev.indexwright.rules.eligibility.Selector;
import dev.indexwright.rules.schedule.ScheduleRules;
import dev.indexwright.source.Shipped;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.RebalancingDates;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bond family with its data, read and checked. */
public final class BondEngine implements AutoCloseable {

    private final BondFamily family;
    private final BondData data;
    private final Problems problems;

    private final Committee committee;
    private final Doubts doubts = new Doubts();

    private BondEngine(BondFamily family, BondData data, Committee committee, Problems problems) {
        this.committee = committee;
        this.family = family;
        this.data = data;
        this.problems = problems;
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
            BondFamily family, DataFolder folder, Optional<KeptData> kept, RunScope scope, Problems problems) {
        BondEdition likely = family.editions().on(Objects.requireNonNullElse(scope.to(), LocalDate.MAX));
        // A fault in the rules is thrown again when they are used.
        Thread compiler = new Thread(() -> new Problems().check(() -> compile(List.of(likely))), "rule compiler");
        compiler.setDaemon(true);
        compiler.start();

        BondData.Conventions conventions = conventions(Optional.of(family));
        BondData data = kept.map(earlier -> earlier.read(folder, conventions, problems))
                .orElseGet(() -> BondData.read(folder, conventions, problems));
        Committee committee = problems.attempt(() -> BondCommittee.read(family, data.folder(), problems))
                .orElse(Committee.NONE);
        committee = BondCommittee.about(data.bonds(), committee, problems);
        BondFamily amended = family.withCalendar(committee.amend(family.calendar()));
        BondEngine engine = new BondEngine(amended, data, committee, problems);
        engine.checkFit(scope);
        if (problems.hasErrors()) {
            data.close();
            problems.throwIfErrors();
        }
        BondDoubts.find(data, engine.doubts);
        engine.doubts.checkDates(data.prices().location(), "", data.prices().allDays(), amended.calendar());
        Conversion.doubt(data.rates(), amended.calendar(), engine.doubts);
        return engine;
    }

    /** The rebalancings that fall in a span, as the committee table of a data folder, if one is given, leaves them. */
    public static List<RebalancingDates> schedule(
            BondFamily family, Optional<Path> folder, LocalDate from, LocalDate to) {
        Problems problems = new Problems();
        Committee committee = folder.map(path -> BondCommittee.read(family, new DataFolder(path), problems))
                .orElse(Committee.NONE);
        problems.throwIfErrors();
        // A rebalancing can be moved into the month after its own.
        YearMonth first = YearMonth.from(from).minusMonths(family.calendar().covers(from.minusMonths(2)) ? 1 : 0);
        return ScheduleRules.rebalancings(
                        family.withCalendar(committee.amend(family.calendar())), committee, first, YearMonth.from(to))
                .stream()
                .filter(dates ->
                        !dates.rebalance().isBefore(from) && !dates.rebalance().isAfter(to))
                .toList();
    }

    public static BondData.Conventions conventions(Optional<BondFamily> family) {
        Map<String, BusinessCalendar> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        family.map(BondFamily::calendars).ifPresent(known::putAll);
        List<String> names = Stream.concat(known.keySet().stream(), Shipped.CALENDARS.names().stream())
                .toList();
        known.put("", family.map(BondFamily::calendar).orElseGet(() -> CalendarReader.named("weekdays")));
        return new BondData.Conventions(
                family.map(BondFamily::fields).orElse(BondFields.STANDARD),
                family.map(BondFamily::defaults).orElse(MarketDefaults.NONE),
                names,
                name -> known.computeIfAbsent(name, key -> CalendarReader.named(key.toLowerCase(Locale.ROOT))));
    }

    /** Only the rules in force during the run need their columns. */
    private void checkFit(RunScope scope) {
        NavigableSet<LocalDate> days = data.prices().days(family.calendar());
        if (days.isEmpty() && !problems.hasErrors()) {
            problems.error(
                    data.prices().location(),
                    "no bond of the bonds table has a price on a business day of calendar '"
                            + family.calendar().name() + "'");
        }
        LocalDate last = days.isEmpty() ? LocalDate.MAX : Objects.requireNonNullElse(scope.to(), days.last());
        Stream<LocalDate> rebalancings = days.isEmpty()
                ? Stream.of(last)
                : new Problems()
                        .attempt(() -> Timeline.upTo(context(scope, RunListener.NONE), scope.from(), last))
                        .map(timeline -> timeline.rebalancings().stream().map(RebalancingDates::rebalance))
                        .orElse(Stream.of(last));
        rebalancings
                .map(family.editions()::on)
                .distinct()
                .forEach(edition -> DataFit.check(edition, data.bonds(), problems, doubts));
        for (Member member : data.members().orElse(List.of())) {
            if (!member.index().isEmpty() && family.find(member.index()).isEmpty()) {
                problems.error(
                        member.location(),
                        "the methodology has no index '" + member.index() + "'",
                        family.hint(member.index()));
            }
        }
    }

    /** Records whatever goes wrong in choosing the bonds of every rebalancing. No level is calculated. */
    public void rehearse(RunScope scope) {
        RunContext run = context(scope, RunListener.NONE);
        Problems untimely = new Problems();
        untimely.attempt(() -> Timeline.forRun(run, scope))
                .ifPresent(timeline -> problems.check(() -> {
                    Chooser chooser = new Chooser(run, timeline);
                    RateNeeds rates = new RateNeeds(run);
                    timeline.rebalancings().forEach(dates -> rates.check(chooser.choose(dates), run.wanted()));
                }));
        // Data that is too short for a run may still do for a pro-forma.
        untimely.list().forEach(problem -> problems.warning(problem.location(), problem.message(), problem.hint()));
    }

    /** What is hard to believe in the tables, whatever the run. */
    public Doubts doubts() {
        return doubts;
    }

    /** Whether the first bonds are chosen on a base date that is no rebalancing of the schedule. */
    public boolean startsOffSchedule(RunScope scope) {
        return Timeline.forRun(context(scope, RunListener.NONE), scope).startsOffSchedule();
    }

    public BondData data() {
        return data;
    }

    public Committee committee() {
        return committee;
    }

    public ExchangeRates rates() {
        return data.rates();
    }

    /** Without {@code detailed}, no composition or statistic is worked out. */
    public RunResult run(
            RunScope scope,
            boolean detailed,
            RunListener listener,
            WarningLog warnings,
            Conversion conversion,
            Insides insides) {
        RunContext run = context(scope, warnings, conversion);
        return new Backtest(run, Timeline.forRun(run, scope), scope.journal()).run(detailed, listener, insides);
    }

    /** The rebalancing of the month of {@code scope.to()}. */
    public ProForma rebalance(RunScope scope, RunListener listener) {
        RunContext run = context(scope, listener);
        return new Preview(run, Timeline.throughMonth(run, scope)).proForma();
    }

    /** The last rebalancing on or before {@code scope.to()}. */
    public BondExplanation explainBond(RunScope scope, String id) {
        int bond = data.bonds().number(id);
        if (bond < 0) {
            throw new InputException(
                    Location.of(data.bonds().header().file()),
                    "there is no bond '" + id + "'",
                    data.bonds().hint(id));
        }
        RunContext run = context(scope, RunListener.NONE);
        return new Preview(run, Timeline.throughDay(run, scope)).explain(bond);
    }

    /** For each bond, the first rule that keeps it out. */
    public Map<Absence, Decision> reasons(RunScope scope, List<Absence> absences) {
        RunContext run = context(scope, RunListener.NONE);
        Timeline timeline = Timeline.forRun(run, scope);
        Chooser chooser = new Chooser(run, timeline);
        Map<LocalDate, List<Absence>> byDate = absences.stream().collect(Collectors.groupingBy(Absence::rebalanceDate));
        Map<Absence, Decision> reasons = new HashMap<>();
        for (RebalancingDates dates : timeline.rebalancings()) {
            Chooser.Choice choice = chooser.choose(dates);
            Composer composer = new Composer(run, choice, new Positions(run, choice, new BitSet()), null);
            for (Absence absence : byDate.getOrDefault(dates.rebalance(), List.of())) {
                composer.refusals(
                                family.position(absence.index()),
                                data.bonds().number(absence.id()),
                                Decision.Outcome.EXCLUDED)
                        .findFirst()
                        .ifPresent(reason -> reasons.put(absence, reason));
            }
        }
        return reasons;
    }

    /** The levels of {@code scope.to()}. */
    public List<LevelExplanation> explainLevels(RunScope scope) {
        return new LevelExplainer(context(scope, RunListener.NONE), scope).explain();
    }

    private RunContext context(RunScope scope, RunListener listener) {
        WarningLog warnings = new WarningLog(listener);
        warnings.addAll(problems.list());
        doubts.list().forEach(warnings::add);
        return context(scope, warnings, new Conversion(data.rates(), warnings));
    }

    private RunContext context(RunScope scope, WarningLog warnings, Conversion conversion) {
        List<Integer> wanted = scope.indices().isEmpty()
                ? IntStream.range(0, family.indices().size()).boxed().toList()
                : scope.indices().stream()
                        .map(family::position)
                        .distinct()
                        .sorted()
                        .toList();
        return new RunContext(
                family,
                data,
                committee,
                wanted,
                warnings,
                new Market(
                        family.calendar(), data, BondCommittee.prices(committee, data.bonds()), warnings, conversion));
    }

    @Override
    public void close() {
        data.close();
    }
}

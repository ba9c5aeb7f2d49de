package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.committee.Committee;
import dev.indexwright.construction.selection.DataFit;
import dev.indexwright.holding.DataChecks;
import dev.indexwright.holding.Decisions;
import dev.indexwright.holding.HoldingCommittee;
import dev.indexwright.holding.Preview;
import dev.indexwright.holding.StoredPrices;
import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.Absence;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.PartsRequest;
import dev.indexwright.kind.Proof;
import dev.indexwright.kind.Rebalancer;
import dev.indexwright.kind.Results;
import dev.indexwright.kind.RunScope;
import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.KeptData;
import dev.indexwright.kind.bond.data.MarketDefaults;
import dev.indexwright.market.Conversion;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.market.MarketTables;
import dev.indexwright.market.WarningLog;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.Decision;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.source.Shipped;
import dev.indexwright.table.DataFolder;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bond family with its data, read and checked. */
public final class BondCalculator implements Rebalancer {

    private final BondFamily family;
    private final BondData data;
    private final Problems problems;

    private final Committee committee;
    private final Doubts doubts;
    private final Dated<Integer> staleLimit;
    private final KeptYields yields;

    /** A close reads a daily price index up to its settlement date, or to a coupon that has gone ex. Neither lag is longer. */
    private static final int INDEX_DAYS_AHEAD = 140;

    private BondCalculator(BondFamily family, BondData data, Committee committee, Inputs inputs) {
        this.committee = committee;
        this.family = family;
        this.data = data;
        this.problems = inputs.problems();
        this.doubts = inputs.doubts();
        this.staleLimit = inputs.methodology().staleLimit();
        this.yields = inputs.cache()
                .map(cache -> cache.of(KeptYields.class, KeptYields::new))
                .orElseGet(KeptYields::none);
    }

    /** Reads the data, and throws with every problem in it. The rules compile meanwhile. */
    static BondCalculator open(BondFamily family, Inputs inputs) {
        RunScope scope = inputs.scope();
        DataFolder folder = inputs.folder();
        Problems problems = inputs.problems();

        BondData.Conventions conventions = conventions(Optional.of(family));
        BondData data = inputs.cache()
                .map(cache -> cache.of(KeptData.class, KeptData::new).read(folder, conventions, problems))
                .orElseGet(() -> BondData.read(folder, conventions, problems));
        Committee committee = HoldingCommittee.read(family, inputs, data.bonds());
        BondFamily amended = family.withCalendar(committee.amend(family.calendar()));
        BondCalculator engine = new BondCalculator(amended, data, committee, inputs);
        engine.checkFit(scope);
        if (problems.hasErrors()) {
            data.close();
            problems.throwIfErrors();
        }
        return engine;
    }

    @Override
    public void doubt(Doubts found) {
        BondDoubts.find(data, committee, found);
        found.checkDates(data.prices().location(), "", data.prices().allDays(), family.calendar());
    }

    static BondData.Conventions conventions(Optional<BondFamily> family) {
        Map<String, BusinessCalendar> known = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
        family.map(BondFamily::calendars).ifPresent(known::putAll);
        List<String> names = Stream.concat(known.keySet().stream(), Shipped.CALENDARS.names().stream())
                .toList();
        known.put("", family.map(BondFamily::calendar).orElseGet(() -> CalendarReader.named("weekdays")));
        return new BondData.Conventions(
                family.map(BondFamily::fields).orElse(BondFields.withoutSettlement(BondFields.STANDARD)),
                family.map(BondFamily::dailyColumns).orElse(List.of()),
                family.map(BondFamily::cashRates).orElse(List.of()),
                family.map(BondFamily::defaults).orElse(MarketDefaults.NONE),
                names,
                name -> known.computeIfAbsent(name, key -> CalendarReader.named(key.toLowerCase(Locale.ROOT))));
    }

    private void checkFit(RunScope scope) {
        DataChecks.fit(context(scope, RunListener.NONE), scope, problems, doubts)
                .forEach(edition -> {
                    DataFit.firstReading(edition, BondNames.RATINGS)
                            .filter(rule -> BondFields.RATINGS.stream().noneMatch(data.bonds()::hasColumn))
                            .ifPresent(rule -> problems.warning(
                                    data.bonds().header(),
                                    "rule " + rule + " reads ratings, and the bonds table has no rating column",
                                    "every bond counts as unrated"));
                });
    }

    @Override
    public void rehearse(RunScope scope) {
        RunContext run = context(scope, RunListener.NONE);
        DataChecks.rehearse(run, scope, problems, timeline -> {
            Chooser chooser = new Chooser(run, timeline, Optional.empty());
            RateNeeds rates = new RateNeeds(run);
            timeline.rebalancings().forEach(event -> rates.check(chooser.choose(event), run.wanted()));
        });
    }

    @Override
    public String nameOf(String id) {
        return data.bonds().nameOf(id);
    }

    @Override
    public Committee committee() {
        return committee;
    }

    @Override
    public Optional<ExchangeRates> rates() {
        return Optional.of(data.rates());
    }

    @Override
    public boolean copyDays(String table, LocalDate through, BiConsumer<LocalDate, Consumer<CsvFile>> rows) {
        return StoredPrices.copy(table, data.priceTable(), data.bonds(), through, rows);
    }

    @Override
    public int daysAhead(String table) {
        return table.equals(MarketTables.SERIES.name()) && data.series().readsAhead() ? INDEX_DAYS_AHEAD : 0;
    }

    @Override
    public List<String> corrections(EarlierRun earlier) {
        return BondCorrections.behind(earlier, context(earlier.scope(), RunListener.NONE));
    }

    @Override
    public void run(IndexRun request) {
        Optional<BondState> resumed = resumed(request.scope());
        RunScope scope = request.scope();
        RunContext run = context(scope, request.warnings(), request.conversion());
        LookThroughs lookThroughs = new LookThroughs(family, request.needs(), request.market());
        RunResult result = new Backtest(
                        run, Timeline.forRun(run, scope, resumed.map(BondState::rebalancing)), scope.journal(), resumed)
                .run(request.detailed(), request.listener(), lookThroughs);
        result.series().forEach(levels -> request.results().add(lookThroughs.of(levels)));
        request.results().addDetails(result);
    }

    @Override
    public ProForma rebalance(RunScope scope, RunListener listener) {
        RunContext run = context(scope, listener);
        Optional<BondState> resumed = resumed(scope);
        return preview(run, scope, Timeline.throughMonth(run, scope, resumed.map(BondState::rebalancing)), resumed)
                .proForma();
    }

    /** Kept cash bears on weights, and only a valuation of every day up to the rebalancing can tell how much there is. */
    private Preview preview(RunContext run, RunScope scope, Timeline timeline, Optional<BondState> resumed) {
        CashBook cash = new CashBook(family, resumed);
        if (cash.isWanted()) {
            RunScope soFar = new RunScope(scope.from(), timeline.end(), scope.indices());
            RunContext quiet = context(soFar, RunListener.NONE);
            Optional<Backtest> backtest = new Problems()
                    .attempt(() -> Timeline.forRun(quiet, soFar, resumed.map(BondState::rebalancing)))
                    .filter(past -> quiet.wanted().stream().anyMatch(past::hasStarted))
                    .map(past -> new Backtest(quiet, past, Journal.NONE, resumed));
            backtest.ifPresent(past -> past.calculate(List.of(), RunListener.NONE));
            cash = backtest.map(Backtest::cash).orElse(cash);
        }
        return Composer.preview(run, timeline, resumed, cash);
    }

    private Optional<BondState> resumed(RunScope scope) {
        return scope.journal().resume(family.indices().get(0).id(), BondState.class);
    }

    @Override
    public BondExplanation explainSecurity(RunScope scope, String id) {
        int bond = data.bonds().require(id);
        RunContext run = context(scope, RunListener.NONE);
        return preview(run, scope, Timeline.upTo(run, scope, requireNonNull(scope.to())), Optional.empty())
                .explain(bond);
    }

    @Override
    public Map<Absence, Decision> reasons(RunScope scope, List<Absence> absences) {
        RunContext run = context(scope, RunListener.NONE);
        Timeline timeline = Timeline.forRun(run, scope);
        Chooser chooser = new Chooser(run, timeline, Optional.empty());
        Map<LocalDate, List<Absence>> byDate = absences.stream().collect(Collectors.groupingBy(Absence::rebalanceDate));
        Map<Absence, Decision> reasons = new HashMap<>();
        for (RebalancingEvent event : timeline.rebalancings()) {
            new Decisions(run, chooser.choose(event).chosen())
                    .explain(event, byDate.getOrDefault(event.day(), List.of()), reasons);
        }
        return reasons;
    }

    /** A day's contributions are too many to keep for every day, so the family is run again for that one. */
    @Override
    public List<LevelExplanation> explain(RunScope scope, Supplier<Results> graph) {
        return new LevelExplainer(context(scope, RunListener.NONE), scope).explain();
    }

    @Override
    public void prove(RunScope scope, Supplier<Results> graph, Proof proof) {
        observe(scope, run -> new BondProof(run, proof));
    }

    @Override
    public void breakDown(RunScope scope, Supplier<Results> graph, PartsRequest asked) {
        observe(scope, run -> new BondParts(run, asked));
    }

    private void observe(RunScope scope, Function<RunContext, Backtest.Observer> observer) {
        RunContext run = context(scope, RunListener.NONE);
        new Backtest(run, Timeline.forRun(run, scope), Journal.NONE, Optional.empty())
                .calculate(List.of(observer.apply(run)), RunListener.NONE);
    }

    private RunContext context(RunScope scope, RunListener listener) {
        WarningLog warnings = new WarningLog(listener);
        warnings.addAll(problems.list());
        doubts.list().forEach(warnings::add);
        return context(scope, warnings, new Conversion(data.rates(), warnings));
    }

    private RunContext context(RunScope scope, WarningLog warnings, Conversion conversion) {
        return new RunContext(
                family,
                data,
                committee,
                family.positions(scope),
                warnings,
                new Market(
                        family,
                        data,
                        HoldingCommittee.prices(committee, data.bonds()),
                        warnings,
                        conversion,
                        staleLimit),
                yields);
    }

    @Override
    public void close() {
        data.close();
    }
}

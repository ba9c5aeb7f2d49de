package dev.indexwright.kind.equity;

import static java.util.Objects.requireNonNull;

import dev.indexwright.committee.Committee;
import dev.indexwright.construction.selection.DataFit;
import dev.indexwright.construction.selection.Roster;
import dev.indexwright.formula.Name;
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
import dev.indexwright.kind.Needs;
import dev.indexwright.kind.PartsRequest;
import dev.indexwright.kind.Proof;
import dev.indexwright.kind.Rebalancer;
import dev.indexwright.kind.Results;
import dev.indexwright.kind.RunScope;
import dev.indexwright.kind.Underlying;
import dev.indexwright.kind.equity.data.EquityData;
import dev.indexwright.market.Conversion;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.market.ExchangeRatesReader;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.market.WarningLog;
import dev.indexwright.methodology.Edition;
import dev.indexwright.output.CsvFile;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.Decision;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.schedule.RebalancingEvent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An equity family with its data, read and checked. */
final class EquityCalculator implements Rebalancer {
    private final EquityFamily family;
    private final EquityData data;
    private final ExchangeRates rates;
    private final Committee committee;
    private final Inputs inputs;

    private EquityCalculator(EquityFamily family, EquityData data, Committee committee, Inputs inputs) {
        this.family = family;
        this.data = data;
        this.rates = ExchangeRatesReader.read(inputs.folder(), inputs.problems());
        this.committee = committee;
        this.inputs = inputs;
    }

    /** Reads the data, and throws with every problem in it. The rules compile meanwhile. */
    static EquityCalculator open(EquityFamily family, Inputs inputs) {
        Problems problems = inputs.problems();
        EquityData data = EquityData.read(inputs.folder(), family.conventions(), problems);
        Committee committee = HoldingCommittee.read(family, inputs, data.stocks());
        EquityCalculator engine =
                new EquityCalculator(family.withCalendar(committee.amend(family.calendar())), data, committee, inputs);
        for (Edition edition : DataChecks.fit(
                engine.context(inputs.scope(), RunListener.NONE, Optional.empty()),
                inputs.scope(),
                problems,
                inputs.doubts())) {
            DataFit.firstReading(edition, List.of(EquityNames.SHARES, EquityNames.FLOAT, Name.MARKET_VALUE))
                    .filter(any -> data.counts().isEmpty())
                    .ifPresent(rule -> problems.error(
                            inputs.folder().location(),
                            rule + " reads share counts, and there are none",
                            "add a shares table with date, id and shares"));
        }
        if (problems.hasErrors()) {
            data.close();
            problems.throwIfErrors();
        }
        return engine;
    }

    @Override
    public void doubt(Doubts found) {
        found.checkDates(
                data.prices().prices().location(), "", data.prices().prices().allDays(), family.calendar());
    }

    @Override
    public String nameOf(String id) {
        return data.stocks().nameOf(id);
    }

    @Override
    public Committee committee() {
        return committee;
    }

    @Override
    public Optional<ExchangeRates> rates() {
        return Optional.of(rates);
    }

    @Override
    public boolean copyDays(String table, LocalDate through, BiConsumer<LocalDate, Consumer<CsvFile>> rows) {
        return StoredPrices.copy(table, data.prices(), data.stocks(), through, rows);
    }

    @Override
    public void run(IndexRun request) {
        Journal journal = request.journal();
        Optional<EquityState> resumed = resumed(request.scope());
        EquityRun run = context(request.scope(), request.warnings(), request.conversion(), resumed);
        Timeline timeline = Timeline.forRun(run, request.scope());
        List<CommitteeDecision> decisions =
                run.noteDecisions(timeline.rebalancings().get(0).dates().reference(), timeline.end());
        EquityBacktest backtest = new EquityBacktest(
                run,
                timeline,
                request.detailed() ? EquityBacktest.Depth.EVENTS : EquityBacktest.Depth.LEVELS,
                journal,
                resumed);
        LevelKeeper levels = new LevelKeeper(run, timeline, backtest, request, resumed);
        CompositionKeeper compositions = new CompositionKeeper(run, backtest, request.listener(), journal);
        LedgerNotes notes = new LedgerNotes(run, timeline, backtest, journal);
        backtest.calculate(
                request.detailed() ? List.of(levels, compositions, notes) : List.of(levels), request.listener());
        notices(run, timeline).forEach(request.results()::notice);
        List<Underlying> series = levels.series();
        if (series.isEmpty() && backtest.stopped().isEmpty()) {
            throw new InputException("no index that was asked for has started by " + timeline.end());
        }
        series.forEach(request.results()::add);
        RunResult result = new RunResult(
                List.of(),
                compositions.statistics(),
                compositions.latest(),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                decisions,
                List.of(),
                List.of(),
                List.copyOf(backtest.stopped()),
                List.of(),
                levels.details());
        notes.finish(levels, result);
        request.results().addDetails(result);
    }

    private List<String> notices(EquityRun run, Timeline timeline) {
        List<String> notices = new ArrayList<>(timeline.notices());
        notices.addAll(timeline.notStarted(run.wanted()));
        if (!family.listed() && inputs.folder().mentions("membership")) {
            notices.add(
                    "The indices choose among all securities. To follow the folder's membership table, say 'universe: membership'.");
        }
        if (family.adjusted()) {
            notices.add(
                    "The prices are adjusted closes, so every level includes dividends if, and only if, those closes do.");
        } else if (!data.actions().hasDividends()) {
            notices.add("The data has no dividends, so total return is the same as price return.");
        }
        return notices;
    }

    @Override
    public List<LevelExplanation> explain(RunScope scope, Supplier<Results> graph) {
        EquityRun run = context(scope, RunListener.NONE, Optional.empty());
        Timeline timeline = Timeline.toExplain(run, scope);
        EquityBacktest backtest =
                new EquityBacktest(run, timeline, EquityBacktest.Depth.EVENTS, Journal.NONE, Optional.empty());
        IndexRun request = alone(run, scope);
        LevelKeeper levels = new LevelKeeper(run, timeline, backtest, request, Optional.empty());
        DayExplainer explainer = new DayExplainer(run, backtest.closes(), requireNonNull(scope.to()));
        backtest.calculate(List.of(levels, explainer), RunListener.NONE);
        notices(run, timeline).forEach(request.results()::notice);
        levels.series();
        return explainer.explain(levels, backtest.stopped(), request.results().notices());
    }

    @Override
    public void prove(RunScope scope, Supplier<Results> graph, Proof proof) {
        observe(scope, (run, closes) -> new EquityProof(run, closes, proof));
    }

    @Override
    public void breakDown(RunScope scope, Supplier<Results> graph, PartsRequest asked) {
        observe(scope, (run, closes) -> new EquityParts(run, closes, asked));
    }

    private void observe(RunScope scope, BiFunction<EquityRun, Closes, EquityBacktest.Observer> observer) {
        EquityRun run = context(scope, RunListener.NONE, Optional.empty());
        Timeline timeline = Timeline.forRun(run, scope);
        EquityBacktest backtest =
                new EquityBacktest(run, timeline, EquityBacktest.Depth.LEVELS, Journal.NONE, Optional.empty());
        backtest.calculate(
                List.of(
                        new LevelKeeper(run, timeline, backtest, alone(run, scope), Optional.empty()),
                        observer.apply(run, backtest.closes())),
                RunListener.NONE);
    }

    /** A run of this family with no variant after it. */
    private IndexRun alone(EquityRun run, RunScope scope) {
        return new IndexRun(
                new RunScope(scope.from(), scope.to(), scope.indices()),
                false,
                Needs.NONE,
                new SeriesMarket(
                        Optional.empty(),
                        family.calendar(),
                        committee,
                        inputs.methodology().staleLimit(),
                        run.warnings()),
                run.conversion(),
                RunListener.NONE,
                new Results(Set.of(), committee));
    }

    @Override
    public void rehearse(RunScope scope) {
        EquityRun run = context(scope, RunListener.NONE, Optional.empty());
        DataChecks.rehearse(run, scope, inputs.problems(), timeline -> {
            EquityBacktest backtest =
                    new EquityBacktest(run, timeline, EquityBacktest.Depth.LEVELS, Journal.NONE, Optional.empty());
            backtest.calculate(
                    List.of(new LevelKeeper(run, timeline, backtest, alone(run, scope), Optional.empty())),
                    RunListener.NONE);
        });
    }

    @Override
    public ProForma rebalance(RunScope scope, RunListener listener) {
        Optional<EquityState> resumed = resumed(scope);
        EquityRun run = context(scope, listener, resumed);
        Timeline timeline = Timeline.throughMonth(run, scope, Optional.empty());
        return preview(
                        run,
                        timeline,
                        new EquityBacktest(run, timeline, EquityBacktest.Depth.MEMBERS, Journal.NONE, resumed))
                .proForma();
    }

    private static Preview preview(EquityRun run, Timeline timeline, EquityBacktest backtest) {
        return new Preview(
                run,
                timeline,
                timeline.notices(),
                (last, wanted, view) -> backtest.calculate(
                        List.of(new EquityBacktest.Observer() {
                            @Override
                            public List<Integer> alsoWeights(RebalancingEvent event) {
                                return wanted.apply(event);
                            }

                            @Override
                            public void weighted(RebalancingEvent event, Allotment allotment) {
                                view.accept(event, allotment);
                            }
                        }),
                        RunListener.NONE));
    }

    @Override
    public BondExplanation explainSecurity(RunScope scope, String id) {
        int stock = data.stocks().require(id);
        EquityRun run = context(scope, RunListener.NONE, Optional.empty());
        Timeline timeline = Timeline.upTo(run, scope, requireNonNull(scope.to()));
        EquityBacktest backtest =
                new EquityBacktest(run, timeline, EquityBacktest.Depth.MEMBERS, Journal.NONE, Optional.empty());
        BondExplanation chosen = preview(run, timeline, backtest).explain(stock);
        return new BondExplanation(
                chosen.id(),
                chosen.name(),
                chosen.dates(),
                chosen.row(),
                chosen.indices().stream()
                        .map(index -> backtest.indices()
                                .get(family.position(index.index()))
                                .since(index, stock))
                        .toList(),
                chosen.committee(),
                chosen.notices());
    }

    @Override
    public Map<Absence, Decision> reasons(RunScope scope, List<Absence> absences) {
        EquityRun run = context(scope, RunListener.NONE, Optional.empty());
        Map<Absence, Decision> reasons = new HashMap<>();
        new EquityBacktest(
                        run, Timeline.forRun(run, scope), EquityBacktest.Depth.MEMBERS, Journal.NONE, Optional.empty())
                .calculate(
                        List.of(new EquityBacktest.Observer() {
                            @Override
                            public void chosen(RebalancingEvent event, Roster.Choice choice) {
                                new Decisions(run, choice).explain(event, absences, reasons);
                            }
                        }),
                        RunListener.NONE);
        return reasons;
    }

    private Optional<EquityState> resumed(RunScope scope) {
        return scope.journal().resume(family.indices().get(0).id(), EquityState.class);
    }

    private EquityRun context(RunScope scope, RunListener listener, Optional<EquityState> resumed) {
        WarningLog warnings = new WarningLog(listener);
        warnings.addAll(inputs.problems().list());
        inputs.doubts().list().forEach(warnings::add);
        return context(scope, warnings, new Conversion(rates, warnings), resumed);
    }

    private EquityRun context(
            RunScope scope, WarningLog warnings, Conversion conversion, Optional<EquityState> resumed) {
        return new EquityRun(
                family,
                data,
                committee,
                family.positions(scope),
                warnings,
                conversion,
                new ActionRules(),
                resumed.map(EquityState::firstPrice));
    }

    @Override
    public void close() {
        data.close();
    }
}

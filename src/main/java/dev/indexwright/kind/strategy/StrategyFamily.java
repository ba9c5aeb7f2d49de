package dev.indexwright.kind.strategy;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.CommitteeReader;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Measure;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.Needs;
import dev.indexwright.kind.Output;
import dev.indexwright.kind.ScheduledFamily;
import dev.indexwright.kind.SeriesCommittee;
import dev.indexwright.kind.Tables;
import dev.indexwright.kind.Track;
import dev.indexwright.kind.Underlying;
import dev.indexwright.market.Quote;
import dev.indexwright.market.Series;
import dev.indexwright.methodology.CalculationStep;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.methodology.Listing;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.RuleText;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.schedule.ScheduleRules;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.RebalancingDates;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Strategies on one calendar, which share their components, inputs and measures.
 *
 * @param clauses the words for the steps of the calculation
 */
public record StrategyFamily(BusinessCalendar calendar, List<Strategy> indices, List<Clause> clauses)
        implements ScheduledFamily {
    static final String RULES = "strategy";

    private static final int DAYS_ANNOUNCED = 3660;

    /** The steps that a methodology may put into words. */
    public enum Step implements CalculationStep {
        TARGET_WEIGHTS,
        REBALANCING,
        DRIFT,
        CASH,
        COSTS,
        PRIOR_VALUE;

        @Override
        public Tie tie() {
            return switch (this) {
                case TARGET_WEIGHTS -> Tie.of("weights", "");
                case REBALANCING ->
                    Tie.of(
                            "schedule rebalance_when",
                            "It rebalances on each day of its schedule on which its condition, if it has one, holds");
                case DRIFT -> Tie.of("schedule", "");
                case CASH -> Tie.of("rate rate_basis", "");
                case COSTS -> Tie.of("costs", "");
                case PRIOR_VALUE ->
                    Tie.of(
                            "stale_limit",
                            "A series that is not published keeps its prior value, up to the methodology's limit");
            };
        }
    }

    @Override
    public List<Listing> listings() {
        return indices.stream().map(Strategy::listing).toList();
    }

    @Override
    public Stream<Clause> allClauses() {
        return clauses.stream();
    }

    @Override
    public Stream<Formula> writtenFormulas() {
        return indices.stream()
                .flatMap(index -> index.terms().all().stream())
                .flatMap(terms -> Stream.concat(
                        terms.formulas().stream(),
                        terms.scope().measures().stream().map(Measure::formula)));
    }

    @Override
    public List<CalculationStep> steps() {
        return List.of(Step.values());
    }

    @Override
    public Needs needs() {
        return Needs.ofSeries(
                indices.stream()
                        .flatMap(index -> index.reads().stream())
                        .filter(series -> series.sibling().isEmpty())
                        .map(series -> series.series().id())
                        .distinct()
                        .toList(),
                indices.stream()
                        .flatMap(index -> index.rate().stream())
                        .map(InterestRate::series)
                        .distinct()
                        .toList(),
                List.of());
    }

    @Override
    public int daysOfHistory() {
        return indices.stream().mapToInt(this::daysOfHistory).max().orElse(0);
    }

    private int daysOfHistory(Strategy index) {
        return index.daysOfHistory()
                + index.siblings().stream()
                        .map(this::index)
                        .mapToInt(this::daysOfHistory)
                        .max()
                        .orElse(0);
    }

    private Strategy index(String id) {
        return indices.stream()
                .filter(index -> index.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public boolean takes(CommitteeDecision.Action action) {
        return !Set.of(CommitteeDecision.Action.ADD, CommitteeDecision.Action.REMOVE, CommitteeDecision.Action.HOLD)
                .contains(action);
    }

    @Override
    public List<RuleText> rules() {
        return Stream.of(Quote.RULES, ScheduleRules.FILE, RULES)
                .map(RuleFile::shippedText)
                .toList();
    }

    @Override
    public List<Output> outputs() {
        return List.of(Output.LEVELS, Output.EXPOSURES);
    }

    /** The days on which the schedules, the weights table and the committee call for a rebalancing. Whether {@code rebalance_when} holds, only a run can tell. */
    @Override
    public List<RebalancingDates> schedule(Optional<Path> data, LocalDate from, LocalDate to, List<Listing> wanted) {
        Problems problems = new Problems();
        Committee committee = new Committee(data.map(path -> CommitteeReader.read(Tables.folder(path), problems))
                .orElse(List.of()));
        Optional<WeightsTable> table =
                data.map(path -> new WeightsTable(indices, Tables.folder(path), problems, new Doubts()));
        problems.throwIfErrors();
        StrategySchedule schedule = new StrategySchedule(committee.amend(calendar), committee);
        return indices.stream()
                .filter(index -> Collections.disjoint(wanted, listings()) || wanted.contains(index.listing()))
                .flatMap(index -> Stream.concat(
                        schedule
                                .due(
                                        index,
                                        table.map(rows -> rows.of(index).keySet())
                                                .orElse(Set.of()),
                                        from,
                                        to)
                                .stream(),
                        schedule.called(index).stream()
                                .filter(day -> !day.isBefore(from) && !day.isAfter(to))
                                .map(StrategySchedule::onItsOwnDay)))
                .distinct()
                .sorted(Comparator.comparing(RebalancingDates::rebalance))
                .toList();
    }

    @Override
    public Calculator open(Inputs inputs) {
        Committee committee = SeriesCommittee.read(inputs, List.of());
        StrategySchedule schedule = new StrategySchedule(committee.amend(calendar), committee);
        schedule.check(indices, inputs.problems());
        WeightsTable table = new WeightsTable(indices, inputs.folder(), inputs.problems(), inputs.doubts());
        if (inputs.scope().journal().rows() != Journal.Rows.RECENT) {
            table.requireFound(inputs.folder(), inputs.problems());
        }
        return new Calculator() {
            /** Target weights may be announced long before their date. */
            @Override
            public int daysAhead(String name) {
                return name.equals(WeightsTable.FORMAT.name()) ? DAYS_ANNOUNCED : 0;
            }

            @Override
            public Committee committee() {
                return committee;
            }

            @Override
            public void run(IndexRun run) {
                run.forEach(
                        run.scope().indices().stream()
                                .map(id -> index(id))
                                .flatMap(index -> withSiblings(index))
                                .distinct()
                                .toList(),
                        index -> {
                            Track track = new StrategyCalculation(index, table.of(index), schedule, run).track(clauses);
                            track.series().stream()
                                    .map(Underlying::series)
                                    .forEach(levels -> run.market()
                                            .add(
                                                    Series.calculated(
                                                            NamedSeries.idOf(index.id(), levels.returnType()),
                                                            levels.levels(),
                                                            index.terms()
                                                                    .latest()
                                                                    .weightsAt()),
                                                    run.market()
                                                            .calendar()
                                                            .onOrAfter(levels.levels()
                                                                    .lastKey()
                                                                    .plusDays(1))));
                            run.results().add(track);
                        });
            }
        };
    }

    /** After all that it reads. */
    private Stream<Strategy> withSiblings(Strategy index) {
        return Stream.concat(index.siblings().stream().map(this::index).flatMap(this::withSiblings), Stream.of(index));
    }
}

package dev.indexwright.kind.futures;

import dev.indexwright.committee.Committee;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.DayFile;
import dev.indexwright.kind.Family;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Needs;
import dev.indexwright.kind.Output;
import dev.indexwright.kind.futures.data.Contract;
import dev.indexwright.kind.futures.data.FuturesData;
import dev.indexwright.methodology.CalculationStep;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Listing;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.output.chart.SeriesCharts;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.RuleText;
import dev.indexwright.result.RunResult;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Dates;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Futures indices on one calendar.
 *
 * @param rate the series of a 91-day bill's discount rate; empty if no index has a total return
 * @param clauses the words for the steps of the calculation
 */
public record FuturesFamily(
        BusinessCalendar calendar, List<FuturesIndex> indices, Optional<String> rate, List<Clause> clauses)
        implements Family {
    static final String RULES = "futures";

    private static final Output HOLDINGS = new Output(
            OutputFile.HOLDINGS,
            "date,index,contract,weight,quantity,price",
            (result, csv) -> result.allocations().forEach(day -> DayFile.write(day, csv)));

    /** The steps that a methodology may put into words. */
    public enum Step implements CalculationStep {
        ROLL,
        EXCESS_RETURN,
        TOTAL_RETURN,
        MISSING_PRICE,
        UNPRICED_MONTH,
        COMMITTEE_CONTRACTS;

        @Override
        public Tie tie() {
            return switch (this) {
                case ROLL -> Tie.of("roll", "");
                case EXCESS_RETURN -> Tie.of("weighting", "");
                case TOTAL_RETURN -> Tie.of("rate interest", "");
                case MISSING_PRICE ->
                    Tie.of("stale_limit disruption", "A missing price is the last one, up to the methodology's limit");
                case UNPRICED_MONTH -> Tie.of("unpriced_months", "");
                case COMMITTEE_CONTRACTS ->
                    Tie.of("", "The committee's latest choice of contracts stands in place of the roll");
            };
        }
    }

    @Override
    public List<Listing> listings() {
        return indices.stream().map(FuturesIndex::listing).toList();
    }

    @Override
    public Stream<Clause> allClauses() {
        return clauses.stream();
    }

    @Override
    public List<CalculationStep> steps() {
        return List.of(Step.values());
    }

    @Override
    public Needs needs() {
        return Needs.ofSeries(List.of(), rate.stream().toList(), List.of());
    }

    @Override
    public boolean takes(CommitteeDecision.Action action) {
        return Set.of(
                        CommitteeDecision.Action.HOLD,
                        CommitteeDecision.Action.PRICE,
                        CommitteeDecision.Action.CLOSE_MARKET)
                .contains(action);
    }

    @Override
    public boolean knows(String id) {
        return Contract.parse(id, LocalDate.EPOCH)
                .filter(contract -> roots().contains(contract.root()))
                .isPresent();
    }

    List<String> roots() {
        return indices.stream().map(FuturesIndex::root).distinct().toList();
    }

    @Override
    public List<RuleText> rules() {
        return List.of(RuleFile.shippedText(RULES));
    }

    @Override
    public List<Output> outputs() {
        return List.of(Output.LEVELS, HOLDINGS);
    }

    /** An index goes through hundreds of contracts, so each line is a month of the year. */
    @Override
    public Panel allocationChart(RunResult result) {
        return new SeriesCharts(result)
                .allocations(
                        "percent of the index at each close, by the contracts' delivery month",
                        id -> Dates.name(Month.of(Integer.parseInt(id.substring(id.lastIndexOf('-') + 1)))));
    }

    @Override
    public Calculator open(Inputs inputs) {
        FuturesData data = new FuturesData(inputs.folder(), inputs.problems());
        Committee committee = FuturesCommittee.read(this, inputs, data);
        return new Calculator() {
            @Override
            public Committee committee() {
                return committee;
            }

            @Override
            public void doubt(Doubts doubts) {
                roots().forEach(root -> data.doubt(root, calendar, doubts));
            }

            @Override
            public void run(IndexRun run) {
                Settlements prices = new Settlements(run.market());
                Optional<BillRate> bills = rate.map(id -> new BillRate(id, run.market()));
                run.forEach(
                        indices.stream()
                                .filter(index -> run.scope()
                                        .indices()
                                        .contains(index.listing().id()))
                                .toList(),
                        index -> run.results()
                                .add(new FuturesCalculation(index, data, prices, run).track(bills, clauses)));
            }
        };
    }
}

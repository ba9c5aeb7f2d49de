package dev.indexwright.kind.volatility;

import dev.indexwright.committee.Committee;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Family;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Needs;
import dev.indexwright.kind.Origin;
import dev.indexwright.kind.Output;
import dev.indexwright.methodology.CalculationStep;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Listing;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.result.RuleText;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.SpreadRange;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Keyword;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Indices of the volatility that option prices imply, each over a constant horizon.
 *
 * @param clauses the words for the steps of the calculation
 */
public record VolatilityFamily(
        BusinessCalendar calendar,
        Dated<Settings> settings,
        List<Index> indices,
        List<Clause> clauses,
        List<Context> context)
        implements Family {
    /**
     * A series to show beside some of the indices, if the data has it.
     *
     * @param beside their ids
     */
    public record Context(String series, String name, List<String> beside) {}

    /** The steps that a methodology may put into words. */
    public enum Step implements CalculationStep {
        NEAR_AND_NEXT_TERM,
        ROLL,
        OUT_OF_THE_MONEY,
        DELTA_CUT_OFF,
        ZERO_BIDS,
        PRICE_STRIKES,
        VARIANCE,
        INTERPOLATION,
        EXPECTED_RANGE;

        @Override
        public Tie tie() {
            return switch (this) {
                case NEAR_AND_NEXT_TERM ->
                    Tie.of(
                            "",
                            "The near term is the last expiry before the horizon, and the next term is the one that follows");
                case ROLL ->
                    Tie.of(
                            "roll_days",
                            "An expiry with too few days left is dropped, unless the committee keeps it to the end");
                case OUT_OF_THE_MONEY -> Tie.of("", "An option that is in the money is left out");
                case DELTA_CUT_OFF ->
                    Tie.of(
                            "delta_cut_off",
                            "An option whose delta is under the cut-off is left out, except at the central strike");
                case ZERO_BIDS -> Tie.of("zero_bids_in_a_row", "A wing ends after a run of zero bids");
                case PRICE_STRIKES -> Tie.of("strikes", "");
                case VARIANCE -> Tie.of("formula", "");
                case INTERPOLATION -> Tie.of("", "");
                case EXPECTED_RANGE -> Tie.of("range_months", "");
            };
        }
    }

    /** Whose variance is measured. */
    public enum Model implements Keyword {
        /** Of a spread, in basis points. */
        CREDIT,
        /** Of a price, in percent. */
        EQUITY
    }

    /** What a crossed or negative quote costs, if the strip would have used it. */
    public enum BadQuotes implements Keyword {
        NO_LEVEL,
        LEAVE_OUT
    }

    /** How strikes are quoted. */
    public enum Strikes implements Keyword {
        SPREAD,
        PRICE
    }

    /**
     * How expiries and options are chosen.
     *
     * @param rollDays an expiry with fewer days left is dropped
     * @param deltaCutOff zero for none
     * @param zeroBidsInARow how many end a wing; zero to keep options whatever their bid
     */
    public record Settings(
            Model model,
            int rollDays,
            double deltaCutOff,
            int zeroBidsInARow,
            BadQuotes badQuotes,
            List<Contract> underlyings) {

        public Contract underlying(String id) {
            return underlyings.stream()
                    .filter(contract -> contract.id().equals(id))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /**
     * What the options are on.
     *
     * @param coupon in basis points a year, for price strikes
     * @param years to its maturity, for an annuity that the data lacks
     */
    public record Contract(String id, Strikes strikes, double coupon, double recovery, double years) {}

    /**
     * One underlying over one horizon.
     *
     * @param rangeMonths the tenor of its expected range; zero for none
     */
    public record Index(Listing listing, String underlying, int horizonDays, int rangeMonths) {}

    @Override
    public List<Listing> listings() {
        return indices.stream().map(Index::listing).toList();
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
    public Optional<Record> settingsOn(LocalDate day) {
        return Optional.of(settings.on(day));
    }

    /** Spreads are welcome but not needed. */
    @Override
    public Needs needs() {
        return Needs.ofSeries(
                List.of(),
                List.of(),
                Stream.concat(
                                indices.stream().map(Index::underlying),
                                context.stream().map(Context::series))
                        .toList());
    }

    @Override
    public List<RuleText> rules() {
        return List.of(RuleFile.shippedText(Expiry.RULES));
    }

    @Override
    public List<Output> outputs() {
        return List.of(Output.LEVELS, VolatilityReport.RANGES);
    }

    @Override
    public List<Panel> charts(RunResult result) {
        return new VolatilityCharts(this, result).all();
    }

    @Override
    public String report(Definition methodology, RunResult result, Origin origin) {
        return new VolatilityReport(methodology, result, origin).html();
    }

    @Override
    public String summary(RunResult result) {
        List<SpreadRange> ended =
                result.ranges().stream().filter(SpreadRange::hasEnded).toList();
        return Family.super.summary(result)
                + (ended.isEmpty()
                        ? ""
                        : "The spread ended inside its expected range in "
                                + ended.stream()
                                        .filter(SpreadRange::endedInside)
                                        .count() + " of " + Numbers.count(ended.size(), "period") + ".\n");
    }

    @Override
    public Calculator open(Inputs inputs) {
        OptionData quotes = new OptionData(inputs.folder(), inputs.problems());
        Committee committee = OptionDecisions.read(inputs.decisions().get(), quotes, inputs.problems());
        return new Calculator() {
            @Override
            public Committee committee() {
                return committee;
            }

            @Override
            public void doubt(Doubts doubts) {
                quotes.underlyings()
                        .forEach(id ->
                                doubts.checkDates(quotes.location(), id, new TreeSet<>(quotes.days(id)), calendar));
            }

            @Override
            public void run(IndexRun run) {
                new VolatilityRun(VolatilityFamily.this, quotes, run.market()).run(run);
            }
        };
    }
}

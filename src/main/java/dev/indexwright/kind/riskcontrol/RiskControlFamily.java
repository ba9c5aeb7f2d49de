package dev.indexwright.kind.riskcontrol;

import dev.indexwright.committee.Committee;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.Family;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Needs;
import dev.indexwright.kind.Output;
import dev.indexwright.kind.SeriesCommittee;
import dev.indexwright.market.Quote;
import dev.indexwright.methodology.CalculationStep;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.methodology.Listing;
import dev.indexwright.result.RuleText;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Keyword;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A basket weighted by inverse volatility, and levered to a target.
 *
 * @param basket empty in a methodology that has only variants of input series
 * @param clauses the words for the steps of the calculation
 */
public record RiskControlFamily(BusinessCalendar calendar, Optional<Basket> basket, List<Clause> clauses)
        implements Family {

    /** The steps that a methodology may put into words. */
    public enum Step implements CalculationStep {
        EQUITY_EXCESS_RETURN,
        VARIANCE_SEED,
        EWMA,
        INVERSE_VOLATILITY_WEIGHTS,
        REALIZED_VOLATILITY,
        VOLATILITY_TARGET,
        LEVERAGE_CAP,
        TWO_DAY_LAG,
        TOTAL_RETURN,
        PRIOR_VALUE,
        DAILY_REBALANCING;

        @Override
        public Tie tie() {
            return switch (this) {
                case EQUITY_EXCESS_RETURN -> Tie.of("rate rate_basis", "");
                case VARIANCE_SEED -> Tie.of("seed_days", "");
                case EWMA -> Tie.of("short_decay long_decay", "");
                case INVERSE_VOLATILITY_WEIGHTS -> Tie.of("", "");
                case REALIZED_VOLATILITY -> Tie.of("trading_days", "");
                case VOLATILITY_TARGET -> Tie.of("target_volatility", "");
                case LEVERAGE_CAP ->
                    Tie.of("max_leverage", "The cap binds when the target needs more leverage than is allowed");
                case TWO_DAY_LAG -> Tie.of("lag", "");
                case TOTAL_RETURN -> Tie.of("rate rate_basis", "");
                case PRIOR_VALUE ->
                    Tie.of(
                            "stale_limit unpublished",
                            "A series that is not published keeps its prior value, up to the methodology's limit");
                case DAILY_REBALANCING ->
                    Tie.of(
                            "rebalance",
                            "It rebalances when it is due, unless the committee has moved that; and on any day that a move is to");
            };
        }
    }

    /** What stands still on a day for which a total return component has no value. */
    public enum Unpublished implements Keyword {
        /** So that day's funding is charged as usual. */
        CARRY_TOTAL_RETURN,
        /** So that day's funding is charged with the next value. */
        CARRY_EXCESS_RETURN
    }

    /** The index, and what it is made of. */
    public record Basket(
            Listing listing,
            List<InputSeries> components,
            Optional<InterestRate> rate,
            Dated<RiskControl> settings,
            Dated<Unpublished> unpublished) {}

    @Override
    public List<Listing> listings() {
        return basket.stream().map(Basket::listing).toList();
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
        return basket.map(index -> index.settings().on(day));
    }

    @Override
    public Needs needs() {
        return Needs.ofSeries(
                basket.stream()
                        .flatMap(index -> index.components().stream())
                        .map(InputSeries::id)
                        .toList(),
                basket.flatMap(Basket::rate).map(InterestRate::series).stream().toList(),
                List.of());
    }

    @Override
    public List<RuleText> rules() {
        return List.of(RuleFile.shippedText(Quote.RULES));
    }

    @Override
    public List<Output> outputs() {
        return List.of(Output.LEVELS, Output.EXPOSURES);
    }

    @Override
    public int daysOfHistory() {
        return basket.stream()
                .flatMap(index -> index.settings().all().stream())
                .mapToInt(RiskControl::seedDays)
                .max()
                .orElse(0);
    }

    @Override
    public Calculator open(Inputs inputs) {
        Committee committee = SeriesCommittee.read(inputs, needs().levels());
        return new Calculator() {
            @Override
            public Committee committee() {
                return committee;
            }

            @Override
            public void run(IndexRun run) {
                RiskControlIndex.run(basket.orElseThrow(), clauses, run);
            }
        };
    }
}

package dev.indexwright.methodology;

import dev.indexwright.text.Keyword;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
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
    public enum Step implements Keyword {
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
        DAILY_REBALANCING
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
}

package dev.indexwright.methodology;

import dev.indexwright.text.Keyword;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.util.List;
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
    public enum Step implements Keyword {
        NEAR_AND_NEXT_TERM,
        ROLL,
        OUT_OF_THE_MONEY,
        DELTA_CUT_OFF,
        ZERO_BIDS,
        PRICE_STRIKES,
        VARIANCE,
        INTERPOLATION,
        EXPECTED_RANGE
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
}

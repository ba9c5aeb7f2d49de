package dev.indexwright.result;

import java.time.LocalDate;
import java.util.List;

/**
 * What would change if one methodology gave way to another, on the same data.
 *
 * @param moves the bonds that only one of the two holds, in order of rebalancing, index and id
 * @param notices what a reader must know, such as an index that only one of them has
 */
public record Comparison(
        List<RuleChange> rules,
        List<Performance> performance,
        List<Rebalancing> rebalancings,
        List<Move> moves,
        List<String> notices,
        RunResult before,
        RunResult after) {

    /**
     * One series under both methodologies, on the days that they share. Returns are fractions, and are NaN for a
     * volatility or a correlation.
     *
     * @param trackingError the annualised standard deviation of the difference in daily returns
     * @param meanDifference of the levels, after less before
     */
    public record Performance(
            LevelSeries before,
            LevelSeries after,
            double returnBefore,
            double returnAfter,
            double trackingError,
            double meanDifference) {

        public double trackingDifference() {
            return returnAfter - returnBefore;
        }
    }

    /**
     * One index at one rebalancing.
     *
     * @param weightMoved the one-way turnover that a switch from one methodology to the other would take
     */
    public record Rebalancing(Statistics before, Statistics after, double weightMoved) {}

    /**
     * A bond that enters or leaves an index with the change.
     *
     * @param rule the first that keeps it out, in the methodology that does not hold it
     * @param weight in the one that does
     */
    public record Move(
            LocalDate rebalanceDate,
            String index,
            String id,
            boolean enters,
            String rule,
            String detail,
            double weight) {}
}

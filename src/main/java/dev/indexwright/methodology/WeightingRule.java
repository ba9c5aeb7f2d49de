package dev.indexwright.methodology;

import dev.indexwright.formula.Formula;
import dev.indexwright.problem.Location;
import dev.indexwright.time.Validity;
import org.jspecify.annotations.Nullable;

/**
 * What an index's weights are in proportion to, before any cap.
 *
 * @param clause its id and words, of which the methodology need give neither
 * @param by null for market value
 */
public record WeightingRule(Clause clause, @Nullable Formula by) {
    public static final String USUAL_ID = "weighting";
    public static final WeightingRule MARKET_VALUE = new WeightingRule(
            new Clause(USUAL_ID, "Weights are in proportion to market value.", "", Validity.ALWAYS, Location.NOWHERE),
            null);
}

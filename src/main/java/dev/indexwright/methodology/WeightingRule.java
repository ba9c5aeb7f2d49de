package dev.indexwright.methodology;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Formula;
import dev.indexwright.problem.Location;
import dev.indexwright.time.Validity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an index's weights are in proportion to, before any cap.
 *
 * @param keyword the word that a methodology writes for it; empty for a formula of the methodology's own
 * @param clause its id and words, of which the methodology need give neither
 * @param by null where the kind gives the values, as it does market values
 */
public record WeightingRule(
        String keyword, Clause clause, @Nullable Formula by) {
    public static final String USUAL_ID = "weighting";
    public static final WeightingRule MARKET_VALUE =
            named("market-value", "Weights are in proportion to market value.", null);

    /** Those that every kind knows. */
    public static final List<WeightingRule> COMMON = List.of(
            MARKET_VALUE,
            named("equal", "Every member has the same weight.", new Formula.Constant("1", FieldType.NUMBER, 1)));

    public static WeightingRule named(String keyword, String says, @Nullable Formula by) {
        return new WeightingRule(keyword, new Clause(USUAL_ID, says, "", Validity.ALWAYS, Location.NOWHERE), by);
    }

    public WeightingRule at(Location written) {
        return new WeightingRule(
                keyword, new Clause(clause.id(), clause.says(), clause.source(), clause.validity(), written), by);
    }
}

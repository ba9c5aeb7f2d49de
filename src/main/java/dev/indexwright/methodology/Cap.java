package dev.indexwright.methodology;

import dev.indexwright.condition.Condition;
import dev.indexwright.field.Field;
import dev.indexwright.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the weight of the bonds that share a value, such as an issuer.
 *
 * @param limit on each group; with a concentration, on the large groups together
 * @param unless when a bond is outside the cap
 */
public record Cap(
        Clause clause,
        Field groupBy,
        double limit,
        @Nullable Concentration concentration,
        @Nullable Condition unless,
        WhenInfeasible whenInfeasible) {

    /**
     * What makes a group large, and how it is made small.
     *
     * @param largeFrom the least weight of a large group
     * @param reduceTo the weight that a group is cut to when it must stop being large
     */
    public record Concentration(double largeFrom, double reduceTo, Procedure procedure) {}

    /** Who takes the weight that a concentration limit cuts. */
    public enum Procedure implements Keyword {
        /** The small groups, up to {@code reduceTo}, and only then the large ones. */
        SMALLEST_FIRST,
        /** Every group that has not been cut. */
        PRO_RATA
    }

    /** What to do when no weights can meet the cap. */
    public enum WhenInfeasible implements Keyword {
        STOP,
        /** Use the smallest limit that can be met, with a warning. */
        RELAX
    }
}

package dev.indexwright.methodology;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.text.Keyword;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on the weight of the securities that share a value, such as an issuer.
 *
 * @param limit on each group; with a concentration, a constant, on the large groups together
 * @param floor under each group that has any weight
 * @param whenAbove the cap is idle until some group weighs more than this; 0 if it never is
 * @param unless when a security is outside the cap
 */
public record Cap(
        Clause clause,
        Formula groupBy,
        Formula limit,
        Formula floor,
        double whenAbove,
        @Nullable Concentration concentration,
        @Nullable Condition unless,
        WhenInfeasible whenInfeasible) {
    public static final Formula NO_LIMIT = new Formula.Constant("100%", FieldType.NUMBER, 1);
    public static final Formula NO_FLOOR = new Formula.Constant("0", FieldType.NUMBER, 0);

    /** The limit, if it is one number for all groups. */
    public OptionalDouble fixedLimit() {
        return limit instanceof Formula.Constant number ? OptionalDouble.of(number.value()) : OptionalDouble.empty();
    }

    public boolean hasFloor() {
        return !floor.equals(NO_FLOOR);
    }

    /**
     * What makes a group large, and how it is made small.
     *
     * @param largeFrom the least weight of a large group
     * @param reduceTo the weight that a group is cut to when it must stop being large
     * @param scaleTo what the large groups are left with, where they are scaled together; otherwise NaN
     */
    public record Concentration(double largeFrom, double reduceTo, Procedure procedure, double scaleTo) {
        public Concentration(double largeFrom, double reduceTo, Procedure procedure) {
            this(largeFrom, reduceTo, procedure, Double.NaN);
        }
    }

    /** Who takes the weight that a concentration limit cuts. */
    public enum Procedure implements Keyword {
        /** The small groups, up to {@code reduceTo}, and only then the large ones. */
        SMALLEST_FIRST,
        /** Every group that has not been cut. */
        PRO_RATA,
        /** The small groups alone. All the large ones are cut at once, and the excess of any single cap is shared out with theirs. */
        SCALE_TOGETHER
    }

    /** What to do when no weights can meet the cap. */
    public enum WhenInfeasible implements Keyword {
        STOP,
        /** Use the smallest limit that can be met, with a warning. */
        RELAX
    }
}

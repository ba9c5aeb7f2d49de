package dev.indexwright.kind.riskcontrol;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * One component of a risk control calculation. Days are positions in the calculation's list of days.
 *
 * @param exitLevel at which a holder closes the day: its level, except on a removal by the committee at a price of its own
 * @param funded whether interest must come off to make it an excess return
 * @param defersFunding whether a day's interest waits for the next day that has a value
 */
public record Leg(
        String id,
        IntToDoubleFunction level,
        IntToDoubleFunction exitLevel,
        IntPredicate held,
        boolean funded,
        IntPredicate defersFunding) {

    /** Of its level, over the day before. A level of zero stays there. */
    double growth(int day) {
        return over(level.applyAsDouble(day), day);
    }

    /** The growth that a holder gets. */
    double earned(int day) {
        return over(exitLevel.applyAsDouble(day), day);
    }

    private double over(double close, int day) {
        double before = level.applyAsDouble(day - 1);
        return before == 0 ? 1 : close / before;
    }
}

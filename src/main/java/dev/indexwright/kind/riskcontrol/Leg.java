package dev.indexwright.kind.riskcontrol;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * One component of a risk control calculation. Days are positions in the calculation's list of days.
 *
 * @param growth of its level over the day before
 * @param earned what a holder gets: the same, except on and after a removal by the committee
 * @param funded whether interest must come off to make it an excess return
 * @param defersFunding whether a day's interest waits for the next day that has a value
 */
public record Leg(
        String id,
        IntToDoubleFunction growth,
        IntToDoubleFunction earned,
        IntPredicate held,
        boolean funded,
        IntPredicate defersFunding) {}

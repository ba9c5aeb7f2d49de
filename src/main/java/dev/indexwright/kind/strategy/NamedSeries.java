package dev.indexwright.kind.strategy;

import dev.indexwright.methodology.InputSeries;
import dev.indexwright.problem.Location;
import dev.indexwright.result.ReturnType;
import java.util.OptionalInt;

/**
 * A component or an input: a series under the name that formulas know it by.
 *
 * @param sibling the id of the index of the same methodology that gives it; empty for any other series
 * @param staleLimit its own, in business days, in place of the methodology's
 */
public record NamedSeries(
        String name,
        InputSeries series,
        String sibling,
        boolean isCalculated,
        OptionalInt staleLimit,
        Location location) {
    /** The id under which one of the methodology's own series is read. */
    static String idOf(String index, ReturnType type) {
        return index + "/" + type.keyword();
    }

    /** Whether holding it takes cash, as all but an excess return does. */
    boolean isFunded() {
        return series.returnType() != ReturnType.EXCESS;
    }
}

package dev.indexwright.result;

import java.util.List;

/** The warnings of one type. A list of these has the types of most concern first.
 *
 * @param first at most {@link #KEPT} of them; a {@link RunListener} and {@code warnings.csv} get them all
 */
public record WarningSummary(Warning.Type type, Warning.Concern concern, long count, List<Warning> first) {
    public static final int KEPT = 200;

    /** How many of all these warnings are of one concern. */
    public static long count(List<WarningSummary> all, Warning.Concern concern) {
        return all.stream()
                .filter(type -> type.concern() == concern)
                .mapToLong(WarningSummary::count)
                .sum();
    }
}

package dev.indexwright.result;

import java.util.List;

/**
 * What one cap found in one index.
 *
 * @param limit the limit applied, which is above the stated one if the cap was relaxed. Where groups have their own, the highest
 * @param groups the largest groups before capping, and every group that was cut or lifted, largest first
 * @param idle whether the cap did nothing, because no group passed its {@code when_above}
 */
public record CapEffect(String rule, String says, String groupBy, double limit, List<Group> groups, boolean idle) {
    /** Of a cap that applies. */
    public CapEffect(String rule, String says, String groupBy, double limit, List<Group> groups) {
        this(rule, says, groupBy, limit, groups, false);
    }

    /**
     * A group's weight before and after all of the index's caps.
     *
     * @param cut whether this cap lowered it
     * @param lifted whether this cap raised it to its floor
     * @param floor 0 if it has none
     */
    public record Group(
            String name, double before, double after, boolean cut, boolean lifted, double limit, double floor) {
        /** With no floor, and its limit not given. */
        public Group(String name, double before, double after, boolean cut) {
            this(name, before, after, cut, false, Double.NaN, 0);
        }
    }
}

package dev.indexwright.result;

import java.util.List;

/**
 * What one cap found in one index.
 *
 * @param limit the limit applied, which is above the stated one if the cap was relaxed
 * @param groups the largest groups before capping, and every group that was cut, largest first
 */
public record CapEffect(String rule, String says, String groupBy, double limit, List<Group> groups) {

    /**
     * A group's weight before and after all of the index's caps.
     *
     * @param cut whether this cap lowered it
     */
    public record Group(String name, double before, double after, boolean cut) {}
}

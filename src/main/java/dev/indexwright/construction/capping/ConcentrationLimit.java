package dev.indexwright.construction.capping;

import dev.indexwright.methodology.Cap;
import java.util.function.IntToDoubleFunction;

/**
 * The most that the large groups may weigh together.
 *
 * @param exactRoom how much weight the small groups and exempt bonds can still take
 * @param fits for a group's number, the weight at which the large groups would just meet the limit, pro rata; NaN if there is none
 * @param followsACut whether a single cap has just cut a group, and its excess is still to be shared
 */
public record ConcentrationLimit(
        double limit, Cap.Concentration terms, double exactRoom, IntToDoubleFunction fits, boolean followsACut) {
    public boolean isFollowingACut() {
        return followsACut;
    }

    /** To the group's share of what the large groups are scaled to. */
    public Cut scaledCutOf(Group group, Excess excess) {
        return new Cut(
                group,
                Math.max(terms.reduceTo(), terms.scaleTo() * group.exactWeight() / (limit + excess.exactAmount())));
    }

    public Cap.Procedure getProcedure() {
        return terms.procedure();
    }

    public PartialCut partialCutOf(Group group) {
        return new PartialCut(group, fits.applyAsDouble(group.number()));
    }

    public double getLargeFrom() {
        return Group.rounded(terms.largeFrom());
    }

    public double getReduceTo() {
        return terms.reduceTo();
    }

    public double getRoom() {
        return Group.rounded(exactRoom);
    }

    public Excess excessOf(double total) {
        return new Excess(total - limit);
    }
}

package dev.indexwright.rules.capping;

import dev.indexwright.methodology.Cap;

/**
 * The most that the large groups may weigh together.
 *
 * @param exactRoom how much weight the small groups and exempt bonds can still take
 */
public record ConcentrationLimit(double limit, Cap.Concentration terms, double exactRoom) {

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

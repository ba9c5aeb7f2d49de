package dev.indexwright.kind.equity;

/**
 * A stock is put on the list between an index's rebalancings.
 *
 * @param qualified whether it passes the index's conditions, and any parent index holds it
 * @param ranked whether any rule that the index obeys is a ranking
 */
public record Addition(Basis basis, boolean qualified, boolean ranked) {
    public Basis getBasis() {
        return basis;
    }

    public boolean isQualified() {
        return qualified;
    }

    public boolean isRanked() {
        return ranked;
    }
}

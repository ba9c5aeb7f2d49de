package dev.indexwright.construction.capping;

/** A cap on each group alone. Each group has its own limit, and this is the highest of them. */
public record SingleLimit(double exactLimit) {

    public double getLimit() {
        return Group.rounded(exactLimit);
    }
}

package dev.indexwright.construction.capping;

/** The most that any one group may weigh. */
public record SingleLimit(double exactLimit) {

    public double getLimit() {
        return Group.rounded(exactLimit);
    }
}

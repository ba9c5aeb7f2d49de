package dev.indexwright.rules.capping;

/** The most that any one group may weigh. */
public record SingleLimit(double exactLimit) {

    public double getLimit() {
        return Group.rounded(exactLimit);
    }
}

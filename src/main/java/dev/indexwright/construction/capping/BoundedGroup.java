package dev.indexwright.construction.capping;

/** A group under a cap that has a floor, or whose limit differs from group to group. */
public record BoundedGroup(Group group, double exactLimit, double exactFloor) {
    public double getWeight() {
        return group.getWeight();
    }

    public boolean isWeightless() {
        return group.exactWeight() == 0;
    }

    public double getLimit() {
        return Group.rounded(exactLimit);
    }

    public double getFloor() {
        return Group.rounded(exactFloor);
    }
}

package dev.indexwright.construction.capping;

/** The conclusion that a group counts towards a concentration limit. */
public record Large(Group group) {
    public double getWeight() {
        return group.getWeight();
    }

    public double getExactWeight() {
        return group.exactWeight();
    }

    public double getFirstWeight() {
        return group.getFirstWeight();
    }

    public int getPlaceByName() {
        return group.getPlaceByName();
    }
}

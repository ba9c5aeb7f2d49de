package dev.indexwright.construction.capping;

/**
 * The cut that would just meet a concentration limit, once its excess has been shared pro rata.
 *
 * @param to NaN if the group could not stay large
 */
public record PartialCut(Group group, double to) {
    public boolean isPossible() {
        return !Double.isNaN(to);
    }

    public Cut cutTo(double weight) {
        return new Cut(group, weight);
    }
}

package dev.indexwright.construction.capping;

/** The large group that gives way to a concentration limit. */
public record NextToCut(Group group, Excess overLimit) {

    public double getExcess() {
        return overLimit.getAmount();
    }

    public double getWeightLessExcess() {
        return Group.rounded(cutByExcess().to());
    }

    public Cut cutByExcess() {
        return cutTo(group.exactWeight() - overLimit.exactAmount());
    }

    public Cut cutTo(double weight) {
        return new Cut(group, weight);
    }
}

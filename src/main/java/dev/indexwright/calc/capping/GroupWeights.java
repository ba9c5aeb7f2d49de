package dev.indexwright.calc.capping;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The weights of a {@link Grouping}'s groups while one cap works on them. The last is that of the exempt bonds. */
public final class GroupWeights {

    /** Weights closer than this are the same weight: the rest is floating-point noise. */
    public static final double NOISE = 1e-12;

    private final double[] original;
    private final double[] weights;

    GroupWeights(double[] weights) {
        this.original = weights.clone();
        this.weights = weights;
    }

    /** The number of groups, which is also the number that the exempt bonds go by. */
    public int size() {
        return weights.length - 1;
    }

    public double weight(int group) {
        return weights[group];
    }

    /** The group's weight now over what it was at first. */
    public double factor(int group) {
        return original[group] == 0 ? 1 : weights[group] / original[group];
    }

    void set(int group, double weight) {
        weights[group] = weight;
    }

    /** The groups that have any weight, and so can take more. */
    public int withWeight() {
        return receivers(group -> group < size()).length;
    }

    /** Sets a group to a weight, and returns what was taken off. */
    public double cut(int group, double to) {
        double excess = weights[group] - to;
        weights[group] = to;
        return excess;
    }

    /** How much the receivers can take before each reaches the ceiling. Exempt bonds have no ceiling. */
    public double room(IntPredicate receives, double ceiling) {
        double room = 0;
        for (int group : receivers(receives)) {
            room += group == size() ? 1 : Math.max(0, ceiling - weights[group]);
        }
        return room;
    }

    /** Shares an amount pro rata, with none but the exempt bonds passing the ceiling. Returns what found no room. */
    public double share(double amount, IntPredicate receives, double ceiling) {
        double left = amount;
        int[] open = receivers(receives);
        while (open.length > 0 && left > 0) {
            double growth =
                    1 + left / Arrays.stream(open).mapToDouble(this::weight).sum();
            left = 0;
            for (int group : open) {
                weights[group] *= growth;
                if (group < size() && weights[group] > ceiling) {
                    left += cut(group, ceiling);
                }
            }
            open = Arrays.stream(open)
                    .filter(group -> group == size() || weights[group] < ceiling)
                    .toArray();
        }
        return left;
    }

    /** Takes an amount from the givers, pro rata. Returns what they do not have. */
    public double take(double amount, IntPredicate gives) {
        int[] givers = receivers(gives);
        double held = Arrays.stream(givers).mapToDouble(this::weight).sum();
        Arrays.stream(givers).forEach(group -> weights[group] *= Math.max(0, 1 - amount / held));
        return Math.max(0, amount - held);
    }

    /** A group worth nothing has no share in a pro rata division. */
    private int[] receivers(IntPredicate receives) {
        return IntStream.rangeClosed(0, size())
                .filter(group -> weights[group] > 0 && receives.test(group))
                .toArray();
    }

    /** The most by which any group's weight differs. */
    public double distanceFrom(GroupWeights other) {
        return IntStream.range(0, weights.length)
                .mapToDouble(group -> Math.abs(weights[group] - other.weights[group]))
                .max()
                .orElse(0);
    }

    public double smallestFactor() {
        return IntStream.range(0, weights.length)
                .mapToDouble(this::factor)
                .min()
                .orElse(1);
    }
}

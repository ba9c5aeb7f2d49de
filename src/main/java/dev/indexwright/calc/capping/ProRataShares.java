package dev.indexwright.calc.capping;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Group weights under the pro-rata procedure. Groups that have been cut keep their weight, and all the rest share what is
 * left in their first proportions. The last weight is that of the exempt bonds, which have no ceiling.
 */
public final class ProRataShares {
    private final double[] first;
    private final double ceiling;
    private final double largeFrom;

    /** NaN for a group that has not been cut. */
    private final double[] fixed;

    public ProRataShares(GroupWeights groups, double ceiling, double largeFrom) {
        this.first = IntStream.rangeClosed(0, groups.size())
                .mapToDouble(groups::weight)
                .toArray();
        this.ceiling = ceiling;
        this.largeFrom = largeFrom;
        this.fixed = new double[first.length];
        Arrays.fill(fixed, Double.NaN);
    }

    /** Cuts a group, and sets every weight anew. False if the rest have no room for it. */
    public boolean cut(int group, double to, GroupWeights groups) {
        fixed[group] = to;
        double[] weights = shared(fixed);
        IntStream.range(0, weights.length).forEach(each -> groups.set(each, weights[each]));
        return hasRoom(weights);
    }

    /** The weight at which the groups that are now large would total the limit, and this one stay large. NaN if there is none. */
    public double weightThatFits(int group, double limit, GroupWeights groups) {
        int[] large = IntStream.range(0, groups.size())
                .filter(each -> groups.weight(each) >= largeFrom - GroupWeights.NOISE)
                .toArray();
        double[] trial = fixed.clone();
        DoubleFunction<double[]> at = weight -> {
            trial[group] = weight;
            return shared(trial);
        };
        ToDoubleFunction<double[]> total = weights ->
                Arrays.stream(large).mapToDouble(each -> weights[each]).sum();
        if (total.applyAsDouble(at.apply(largeFrom)) > limit + GroupWeights.NOISE) {
            return Double.NaN;
        }
        double low = largeFrom;
        double high = groups.weight(group);
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
            if (total.applyAsDouble(at.apply(middle)) <= limit) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return hasRoom(at.apply(low)) ? low : Double.NaN;
    }

    private double[] shared(double[] cut) {
        double[] weights = first.clone();
        boolean[] open = new boolean[first.length];
        double left = Arrays.stream(first).sum();
        for (int group = 0; group < weights.length; group++) {
            open[group] = Double.isNaN(cut[group]) && first[group] > 0;
            if (!Double.isNaN(cut[group])) {
                weights[group] = cut[group];
                left -= cut[group];
            }
        }
        double spare = fill(weights, open, left);
        // With every other group at its ceiling, those that were made small rise together.
        int[] small = IntStream.range(0, cut.length)
                .filter(group -> cut[group] < largeFrom - GroupWeights.NOISE)
                .toArray();
        for (int group : small) {
            weights[group] = Math.min(weights[group] + spare / small.length, largeFrom - 2 * GroupWeights.NOISE);
        }
        return weights;
    }

    /** Returns what finds no room. */
    private double fill(double[] weights, boolean[] open, double amount) {
        double left = amount;
        while (true) {
            double base = IntStream.range(0, open.length)
                    .filter(group -> open[group])
                    .mapToDouble(group -> first[group])
                    .sum();
            if (base == 0) {
                return left;
            }
            double growth = left / base;
            boolean settled = true;
            for (int group = 0; group < open.length; group++) {
                if (open[group] && group < open.length - 1 && first[group] * growth > ceiling) {
                    weights[group] = ceiling;
                    left -= ceiling;
                    open[group] = false;
                    settled = false;
                } else if (open[group]) {
                    weights[group] = first[group] * growth;
                }
            }
            if (settled) {
                return 0;
            }
        }
    }

    private boolean hasRoom(double[] weights) {
        return Arrays.stream(weights).sum() > Arrays.stream(first).sum() - GroupWeights.NOISE;
    }
}

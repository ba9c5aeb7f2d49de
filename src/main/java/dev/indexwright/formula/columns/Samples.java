package dev.indexwright.formula.columns;

import java.util.Arrays;

/** Statistics of a few numbers. Each is NaN where there are too few. */
final class Samples {
    private Samples() {}

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static double mean(double[] values) {
        return sum(values) / values.length;
    }

    /** It sorts the array. */
    static double median(double[] values) {
        Arrays.sort(values);
        return values.length == 0 ? Double.NaN : (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
    }

    /** With a divisor of n - 1. */
    static double standardDeviation(double[] values) {
        return values.length < 2 ? Double.NaN : Math.sqrt(coMoment(values, values) / (values.length - 1));
    }

    /** NaN if either never moves. */
    static double correlation(double[] one, double[] other) {
        double scale = Math.sqrt(coMoment(one, one)) * Math.sqrt(coMoment(other, other));
        return scale > 0 ? Math.max(-1, Math.min(1, coMoment(one, other) / scale)) : Double.NaN;
    }

    /** Counted from the first values, so that numbers that are all equal give exactly zero. */
    private static double coMoment(double[] one, double[] other) {
        double meanOne = 0;
        double meanOther = 0;
        for (int at = 0; at < one.length; at++) {
            meanOne += (one[at] - one[0]) / one.length;
            meanOther += (other[at] - other[0]) / one.length;
        }
        double sum = 0;
        for (int at = 0; at < one.length; at++) {
            sum += (one[at] - one[0] - meanOne) * (other[at] - other[0] - meanOther);
        }
        return sum;
    }
}

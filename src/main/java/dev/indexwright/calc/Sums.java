package dev.indexwright.calc;

import java.util.Arrays;

/** Totals of many numbers. */
public final class Sums {

    private Sums() {}

    /** By Kahan's method, which carries each addition's rounding error into the next. A stream does the same, far more slowly. */
    public static double of(double[] amounts) {
        double sum = 0;
        double error = 0;
        for (double amount : amounts) {
            double corrected = amount - error;
            double next = sum + corrected;
            error = (next - sum) - corrected;
            sum = next;
        }
        return Double.isNaN(sum - error) ? Arrays.stream(amounts).sum() : sum - error;
    }
}

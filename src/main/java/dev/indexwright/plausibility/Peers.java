package dev.indexwright.plausibility;

import java.util.stream.DoubleStream;

/** Finds the amounts that are in another unit than the rest of their kind. */
public final class Peers {
    /** Amounts in thousands lie beyond a gap this wide, and a sound market has none. */
    private static final double GAP = 200;

    private static final int FEWEST = 3;

    private final double median;
    private final double lowest;
    private final double highest;

    /** Amounts of zero or less, and NaN, are passed over. */
    public Peers(DoubleStream amounts) {
        double[] sorted = amounts.filter(amount -> amount > 0).sorted().toArray();
        int low = sorted.length / 2;
        int high = low;
        while (low > 0 && sorted[low] < GAP * sorted[low - 1]) {
            low--;
        }
        while (high + 1 < sorted.length && sorted[high + 1] < GAP * sorted[high]) {
            high++;
        }
        boolean enough = sorted.length >= FEWEST;
        this.median = sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
        this.lowest = enough ? sorted[low] : 0;
        this.highest = enough ? sorted[high] : Double.POSITIVE_INFINITY;
    }

    public double median() {
        return median;
    }

    public boolean isApart(double amount) {
        return amount > 0 && (amount < lowest || amount > highest);
    }

    /** Whether two amounts that should be alike are in different units. */
    public static boolean areApart(double one, double other) {
        return one > 0 && other > 0 && Math.max(one, other) >= GAP * Math.min(one, other);
    }
}

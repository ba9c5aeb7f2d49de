package dev.indexwright.calc;

/** Turns amounts into shares of their total. */
public final class Proportions {
    private Proportions() {}

    /** In place, because there can be a million. All are zero if the total is. */
    public static double[] of(double[] amounts) {
        double total = Sums.of(amounts);
        for (int at = 0; at < amounts.length; at++) {
            amounts[at] = total == 0 ? 0 : amounts[at] / total;
        }
        return amounts;
    }
}

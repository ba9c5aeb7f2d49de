package dev.indexwright.calc.risk;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** The correlation of two series of returns, over a window that can slide at a cost that does not depend on its length. */
public final class Correlation {

    /** A variance this small beside the mean square is rounding error on a series that never changes. */
    private static final double NO_VARIANCE = 1e-11;

    private static final double SAME_RETURN = 1e-12;

    /** Once a sum has shrunk by this much, the rounding error of the values that have left it is too large to ignore. */
    private static final double SHRUNK = 1e-4;

    private final double[] x;
    private final double[] y;
    private final boolean subtractMean;
    private int from;
    private int to;
    private int slid;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumYy;
    private double sumXy;
    private double peakXx;
    private double peakYy;

    /** Counted exactly, since sums that should be zero need not be once something has been added and taken away. */
    private int movesX;

    private int movesY;

    public Correlation(double[] x, double[] y, boolean subtractMean) {
        this.x = x;
        this.y = y;
        this.subtractMean = subtractMean;
    }

    /** Pearson's, from one position up to but not including another. Windows must not move backwards. */
    public double pearson(int start, int end) {
        // Summing afresh once in each window's length stops rounding errors from building up.
        if (start >= to || slid >= end - start) {
            clear(start);
        }
        slide(start, end);
        if (sumXx < SHRUNK * peakXx || sumYy < SHRUNK * peakYy) {
            clear(start);
            slide(start, end);
        }
        double share = subtractMean ? 1.0 / (end - start) : 0;
        double varianceX = sumXx - share * sumX * sumX;
        double varianceY = sumYy - share * sumY * sumY;
        if (movesX == 0 || movesY == 0 || varianceX <= NO_VARIANCE * sumXx || varianceY <= NO_VARIANCE * sumYy) {
            return Double.NaN;
        }
        return Math.max(-1, Math.min(1, (sumXy - share * sumX * sumY) / Math.sqrt(varianceX * varianceY)));
    }

    /**
     * The running sums. Going on from them gives the same last bits as never having stopped.
     *
     * @param counts the window's two ends, counted from a position; how far it has slid; and each series' moves
     */
    public record Sums(List<Integer> counts, List<Double> totals) {}

    public Sums sums(int position) {
        return new Sums(
                List.of(from - position, to - position, slid, movesX, movesY),
                List.of(sumX, sumY, sumXx, sumYy, sumXy, peakXx, peakYy));
    }

    public void resume(Sums sums, int position) {
        Iterator<Integer> counts = sums.counts().iterator();
        from = position + counts.next();
        to = position + counts.next();
        slid = counts.next();
        movesX = counts.next();
        movesY = counts.next();
        Iterator<Double> totals = sums.totals().iterator();
        sumX = totals.next();
        sumY = totals.next();
        sumXx = totals.next();
        sumYy = totals.next();
        sumXy = totals.next();
        peakXx = totals.next();
        peakYy = totals.next();
    }

    private void clear(int start) {
        sumX = sumY = sumXx = sumYy = sumXy = peakXx = peakYy = 0;
        movesX = movesY = slid = 0;
        from = to = start;
    }

    private void slide(int start, int end) {
        while (to < end) {
            add(to++, 1);
        }
        peakXx = Math.max(peakXx, sumXx);
        peakYy = Math.max(peakYy, sumYy);
        for (; from < start; slid++) {
            add(from++, -1);
        }
    }

    /** Pearson's of the ranks, with ties sharing theirs. Every rank can change with each day, so this one does sort its window. */
    public double spearman(int start, int end) {
        return Double.isNaN(new Correlation(x, y, true).pearson(start, end))
                ? Double.NaN
                : new Correlation(ranks(x, start, end), ranks(y, start, end), true).pearson(0, end - start);
    }

    /** Returns that differ only by rounding error are ties. */
    private static double[] ranks(double[] returns, int start, int end) {
        return new NaturalRanking()
                .rank(Arrays.stream(returns, start, end)
                        .map(value -> Math.rint(value / SAME_RETURN) + 0.0)
                        .toArray());
    }

    private void add(int at, int sign) {
        sumX += sign * x[at];
        sumY += sign * y[at];
        sumXx += sign * x[at] * x[at];
        sumYy += sign * y[at] * y[at];
        sumXy += sign * x[at] * y[at];
        movesX += x[at] == 0 ? 0 : sign;
        movesY += y[at] == 0 ? 0 : sign;
    }
}

package dev.indexwright.kind.volatility.calc;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The fair variance to one expiry, replicated by out-of-the-money options.
 *
 * @param numeraire today's value of one unit of payoff: a risky annuity, or a discount factor
 * @param lognormal whether variance is of percentage moves, as for equities, or of absolute ones, as for spreads
 */
public record VarianceSwap(double years, double forward, double numeraire, boolean lognormal) {

    /** A strike, and the premium that stands for it. */
    public record Point(double strike, double premium) {}

    /** Half the distance between a strike's neighbours, or the distance to its only one. There are two or more, in order. */
    public static double width(List<Point> points, int at) {
        int below = Math.max(0, at - 1);
        int above = Math.min(points.size() - 1, at + 1);
        return (points.get(above).strike() - points.get(below).strike()) / (above - below);
    }

    /** One strike's part of the annual variance. */
    public double contribution(List<Point> points, int at) {
        Point point = points.get(at);
        return 2
                * width(points, at)
                * point.premium()
                / numeraire
                / (lognormal ? point.strike() * point.strike() : 1)
                / years;
    }

    /** What comes off because the central strike is not the forward itself. */
    public double correction(double centralStrike) {
        return Math.pow((forward - centralStrike) / (lognormal ? centralStrike : 1), 2) / years;
    }

    public double variance(List<Point> points, double centralStrike) {
        return IntStream.range(0, points.size())
                        .mapToDouble(at -> contribution(points, at))
                        .sum()
                - correction(centralStrike);
    }

    /** The near term's share of total variance at a horizon. Outside 0 to 1, it extrapolates. */
    public static double nearWeight(double nearYears, double nextYears, double horizon) {
        return nearYears == nextYears ? 1 : (nextYears - horizon) / (nextYears - nearYears);
    }
}

package dev.indexwright.calc.risk;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;

/**
 * Black's model of an option on a forward. Prices are undiscounted, and a deviation is volatility times the square root
 * of the years to expiry.
 *
 * @param call whether it gains when the forward rises
 */
public record Black(double forward, double strike, boolean call) {

    private static final double LEAST_DEVIATION = 1e-6;
    private static final double MOST_DEVIATION = 10;
    private static final int MOST_STEPS = 200;

    public double price(double deviation) {
        double sign = call ? 1 : -1;
        double d1 = d1(deviation);
        return Math.max(0, sign * (forward * normal(sign * d1) - strike * normal(sign * (d1 - deviation))));
    }

    /** The size of the delta at the volatility that gives this price; NaN if none does. */
    public double deltaAt(double price) {
        if (strike <= 0 || price <= price(LEAST_DEVIATION)) {
            return call == (forward > strike) ? 1 : 0;
        }
        double deviation = deviationAt(price);
        return Double.isNaN(deviation) ? deviation : normal((call ? 1 : -1) * d1(deviation));
    }

    /** The deviation that gives this price; NaN if none does. */
    public double deviationAt(double price) {
        if (price <= price(LEAST_DEVIATION) || price >= price(MOST_DEVIATION)) {
            return Double.NaN;
        }
        return new BrentSolver(1e-12, 1e-10, 0)
                .solve(MOST_STEPS, trial -> price(trial) - price, LEAST_DEVIATION, MOST_DEVIATION, 0.3);
    }

    private double d1(double deviation) {
        return Math.log(forward / strike) / deviation + deviation / 2;
    }

    private static double normal(double x) {
        return Erf.erfc(-x / Math.sqrt(2)) / 2;
    }
}

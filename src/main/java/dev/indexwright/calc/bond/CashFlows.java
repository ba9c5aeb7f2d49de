package dev.indexwright.calc.bond;

import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.Optional;

/** What a buyer on a settlement date receives up to a redemption, and the yield that prices it. */
public final class CashFlows {

    private static final int MOST_STEPS = 100;
    private static final double TOLERANCE = 1e-13;

    private final int periodsPerYear;
    private final double[] amounts;

    /** Coupon periods from settlement to each amount. All but the last are whole periods apart. */
    private final double[] periods;

    private CashFlows(int periodsPerYear, double[] amounts, double[] periods) {
        this.periodsPerYear = periodsPerYear;
        this.amounts = amounts;
        this.periods = periods;
    }

    /** The flows after settlement, to a full redemption that is later than it. */
    public static CashFlows of(BondTerms terms, LocalDate settlement, Redemption redemption) {
        CouponPeriod current = terms.periodOn(DayNumber.of(settlement));
        LocalDate end = redemption.date();
        CouponPeriod last = terms.periodOn(end.minusDays(1));
        int count = last.number() - current.number() + 1;
        double[] amounts = new double[count];
        double[] periods = new double[count];
        double settled = current.position(settlement);
        boolean stepped = !terms.rates().steps().isEmpty();
        for (int i = 0; i < count - 1; i++) {
            int number = current.number() + i;
            double rate =
                    stepped ? terms.rates().forPeriodStarting(terms.dates().date(number - 1)) : current.rate();
            amounts[i] = i == 0 ? current.coupon() : rate / terms.periodsPerYear();
            periods[i] = number - settled;
        }
        amounts[count - 1] = redemption.price() + (end.equals(last.paymentDate()) ? last.coupon() : last.earnedBy(end));
        periods[count - 1] = last.position(end) - settled;
        if (!settlement.isBefore(current.exDate())) {
            amounts[0] -= current.coupon();
        }
        return new CashFlows(terms.periodsPerYear(), amounts, periods);
    }

    /** The dirty price at a yield in percent. */
    public double dirtyPrice(double yield) {
        return discount(yield / 100 / periodsPerYear).value;
    }

    /** Empty where no yield gives the price: at a price of zero, or with no time left. */
    public Optional<YieldMeasures> measures(double dirtyPrice) {
        double lastPeriods = periods[periods.length - 1];
        if (dirtyPrice <= 0 || lastPeriods <= 0) {
            return Optional.empty();
        }
        double rate = isLastPeriod() ? (amounts[0] / dirtyPrice - 1) / lastPeriods : solve(dirtyPrice);
        Discounted at = discount(rate);
        double duration = -at.slope / periodsPerYear / dirtyPrice;
        double convexity = at.curvature / periodsPerYear / periodsPerYear / dirtyPrice;
        return Double.isFinite(rate + duration + convexity)
                ? Optional.of(new YieldMeasures(100 * rate * periodsPerYear, duration, convexity))
                : Optional.empty();
    }

    private boolean isLastPeriod() {
        return amounts.length == 1;
    }

    /** Newton's method on log price against log growth, a convex curve on which it converges from any start. */
    private double solve(double dirtyPrice) {
        double rate = 0.04 / periodsPerYear;
        for (int i = 0; i < MOST_STEPS; i++) {
            Discounted at = discount(rate);
            double step = -Math.log(at.value / dirtyPrice) * at.value / (at.slope * (1 + rate));
            rate += (1 + rate) * Math.expm1(step);
            if (Math.abs(step) < TOLERANCE) {
                return rate;
            }
        }
        return Double.NaN;
    }

    /** Present value and its first two derivatives in the rate per period. */
    private record Discounted(double value, double slope, double curvature) {}

    private Discounted discount(double rate) {
        if (isLastPeriod()) {
            double factor = 1 / (1 + rate * periods[0]);
            double value = amounts[0] * factor;
            double sensitivity = periods[0] * factor;
            return new Discounted(value, -value * sensitivity, 2 * value * sensitivity * sensitivity);
        }
        double v = 1 / (1 + rate);
        double factor = Math.pow(v, periods[0]);
        double value = 0;
        double slope = 0;
        double curvature = 0;
        for (int i = 0; i < amounts.length; i++) {
            double present = amounts[i] * (i == amounts.length - 1 ? Math.pow(v, periods[i]) : factor);
            value += present;
            slope -= present * periods[i];
            curvature += present * periods[i] * (periods[i] + 1);
            factor *= v;
        }
        return new Discounted(value, slope * v, curvature * v * v);
    }
}

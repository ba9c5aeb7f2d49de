package dev.indexwright.kind.bond.calc;

import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a buyer on a settlement date receives up to a redemption, and the yield that prices it. */
public final class CashFlows {

    private static final int MOST_STEPS = 100;
    /** Each step cubes the error, so after one this small there is none left that a double could show. */
    private static final double LAST_STEP = 1e-7;

    private final int periodsPerYear;
    private final double[] amounts;

    /** Coupon periods from settlement to each amount. */
    private final double[] periods;

    /** How many of the first amounts are one period apart, which saves a power for each. */
    private final int evenAmounts;

    private final IntFunction<LocalDate> dates;

    private CashFlows(
            int periodsPerYear, double[] amounts, double[] periods, int evenAmounts, IntFunction<LocalDate> dates) {
        this.periodsPerYear = periodsPerYear;
        this.amounts = amounts;
        this.periods = periods;
        this.evenAmounts = evenAmounts;
        this.dates = dates;
    }

    /** The flows after settlement, per 100 then outstanding. The repayments are later than it, in order, and end with a full one. */
    public static CashFlows of(BondTerms terms, LocalDate settlement, List<Redemption> repayments) {
        if (repayments.size() == 1) {
            return of(terms, settlement, repayments.get(0));
        }
        // A sinking bond is a bundle of bullets, one for each instalment.
        DoubleStream.Builder amounts = DoubleStream.builder();
        DoubleStream.Builder periods = DoubleStream.builder();
        List<LocalDate> dates = new ArrayList<>();
        double left = 1;
        for (Redemption repayment : repayments) {
            CashFlows bullet = of(terms, settlement, repayment);
            for (int i = 0; i < bullet.amounts.length; i++) {
                amounts.add(left * repayment.fraction() * bullet.amounts[i]);
                periods.add(bullet.periods[i]);
                dates.add(bullet.dates.apply(i));
            }
            left *= 1 - repayment.fraction();
        }
        return new CashFlows(
                terms.periodsPerYear(),
                amounts.build().toArray(),
                periods.build().toArray(),
                0,
                dates::get);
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
        boolean level = terms.hasOneRate() && !terms.dayCount().convention().paysByDays();
        double regular = level ? current.rate() / terms.periodsPerYear() : Double.NaN;
        for (int i = 0; i < count - 1; i++) {
            int number = current.number() + i;
            if (i == 0) {
                amounts[i] = current.coupon();
            } else {
                amounts[i] = level
                        ? regular
                        : terms.periodOn(terms.dates().date(number - 1)).coupon();
            }
            periods[i] = number - settled;
        }
        amounts[count - 1] = redemption.price() + (end.equals(last.paymentDate()) ? last.coupon() : last.earnedBy(end));
        periods[count - 1] = last.position(end) - settled;
        if (!settlement.isBefore(current.exDate())) {
            amounts[0] -= current.coupon();
        }
        for (int i = 0; terms.paysInKind() && i < count - 1; i++) {
            amounts[count - 1] *= 1 + amounts[i] / 100;
            amounts[i] = 0;
        }
        return new CashFlows(
                terms.periodsPerYear(),
                amounts,
                periods,
                last.position(end) == last.number() ? count : count - 1,
                i -> i == count - 1 ? end : terms.dates().date(current.number() + i));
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

    /**
     * As money markets quote paper with a year or less to run: simple interest to the day of the last payment, with earlier
     * ones reinvested at the same rate.
     *
     * @param yearsTo from settlement to the day on which a payment due on a date is made
     */
    public Optional<YieldMeasures> simpleMeasures(double dirtyPrice, ToDoubleFunction<LocalDate> yearsTo) {
        double term = yearsTo.applyAsDouble(dates.apply(amounts.length - 1));
        double reinvested = IntStream.range(0, amounts.length)
                .mapToDouble(i -> amounts[i] * (term - yearsTo.applyAsDouble(dates.apply(i))))
                .sum();
        double rate = (Arrays.stream(amounts).sum() - dirtyPrice) / (dirtyPrice * term - reinvested);
        double duration = (term - reinvested / dirtyPrice) / (1 + rate * term);
        return duration > 0 && Double.isFinite(rate + duration)
                ? Optional.of(new YieldMeasures(100 * rate, duration, 2 * duration * term / (1 + rate * term)))
                : Optional.empty();
    }

    private boolean isLastPeriod() {
        return amounts.length == 1;
    }

    /** Whether the yield at a dirty price is sure to be no lower than one in percent. It is far quicker than solving. */
    public boolean yieldsAtLeast(double yield, double dirtyPrice) {
        return !isLastPeriod() && dirtyPrice(yield) >= dirtyPrice;
    }

    /**
     * On log price against log growth, a convex curve on which Newton's method converges from any start. Near the answer, Halley's correction speeds it.
     */
    private double solve(double dirtyPrice) {
        double rate = firstGuess(dirtyPrice);
        for (int i = 0; i < MOST_STEPS; i++) {
            Discounted at = discount(rate);
            double growth = 1 + rate;
            double slope = at.slope * growth / at.value;
            double bend = at.curvature * growth * growth / at.value + slope - slope * slope;
            double newton = -Math.log(at.value / dirtyPrice) / slope;
            double correction = newton * bend / (2 * slope);
            double step = Math.abs(correction) < 0.5 ? newton / (1 + correction) : newton;
            rate += growth * Math.expm1(step);
            if (Math.abs(step) < LAST_STEP) {
                return rate;
            }
        }
        return Double.NaN;
    }

    /** The gain per period, over the average money put in. */
    private double firstGuess(double dirtyPrice) {
        double paid = 0;
        for (double amount : amounts) {
            paid += amount;
        }
        double guess = (paid - dirtyPrice) / periods[periods.length - 1] / (0.6 * dirtyPrice + 40);
        return Math.abs(guess) < 0.2 ? guess : 0.02;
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
            double present = amounts[i] * (i < evenAmounts ? factor : Math.pow(v, periods[i]));
            value += present;
            slope -= present * periods[i];
            curvature += present * periods[i] * (periods[i] + 1);
            factor *= v;
        }
        return new Discounted(value, slope * v, curvature * v * v);
    }
}

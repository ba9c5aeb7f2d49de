package dev.indexwright.kind.bond.calc;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bond's annual coupon rate in percent, with any steps.
 *
 * @param floating null unless a reference rate sets the periods that have no step of their own
 * @param inKind whether coupons are added to the face, and not paid
 */
public record CouponRates(
        double initial, List<Step> steps, @Nullable FloatingRate floating, boolean inKind) {

    /** The rate for periods that start on or after a date. */
    public record Step(LocalDate from, double rate) {}

    public CouponRates {
        steps = steps.stream().sorted(Comparator.comparing(Step::from)).toList();
    }

    public CouponRates(double initial, List<Step> steps) {
        this(initial, steps, null, false);
    }

    public static CouponRates fixed(double rate) {
        return new CouponRates(rate, List.of());
    }

    public double forPeriodStarting(LocalDate start) {
        double rate = initial;
        for (Step step : steps) {
            if (!step.from().isAfter(start)) {
                rate = step.rate();
            }
        }
        return rate;
    }
}

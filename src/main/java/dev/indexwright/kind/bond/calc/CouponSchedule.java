package dev.indexwright.kind.bond.calc;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * When a bond accrues and pays. The first or last period is odd wherever the dated date or maturity is not a regular date.
 *
 * @param datedDate when interest starts to accrue
 * @param firstCoupon the first payment, where it is not simply the first regular date after the dated date
 * @param lastCoupon the last payment before maturity, where it is not simply the last regular date
 * @param maturity null for a perpetual
 */
public record CouponSchedule(
        LocalDate datedDate,
        @Nullable LocalDate firstCoupon,
        @Nullable LocalDate lastCoupon,
        @Nullable LocalDate maturity,
        CouponDates dates) {
    /** The number of the regular date that ends the first period. */
    int firstPeriod() {
        return Math.max(
                dates.firstAfter(datedDate), firstCoupon == null ? Integer.MIN_VALUE : dates.nearest(firstCoupon));
    }

    /** The number of the period that runs on to maturity, however far that is; the greatest there is, if none does. */
    int lastPeriod() {
        return lastCoupon == null || maturity == null
                ? Integer.MAX_VALUE
                : Math.max(firstPeriod(), dates.nearest(lastCoupon) + 1);
    }
}

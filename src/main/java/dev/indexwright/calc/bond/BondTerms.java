package dev.indexwright.calc.bond;

import dev.indexwright.time.DayCount;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a bond promises to pay.
 *
 * @param datedDate when interest starts to accrue
 * @param firstCoupon the first payment, where it is not simply the first regular date after the dated date
 * @param maturity null for a perpetual
 */
public record BondTerms(
        LocalDate datedDate,
        @Nullable LocalDate firstCoupon,
        @Nullable LocalDate maturity,
        CouponDates dates,
        CouponRates rates,
        DayCount dayCount,
        ExCoupon exCoupon) {

    public int periodsPerYear() {
        return dates.frequency().perYear();
    }

    /** Accrued interest per 100: zero before the dated date and from maturity, negative from an ex date. */
    public double accrued(LocalDate date) {
        return isMatured(date) ? 0 : periodOn(date).accrued(date);
    }

    public boolean isMatured(LocalDate date) {
        return maturity != null && !date.isBefore(maturity);
    }

    /** The period whose payment is the first after the date. */
    public CouponPeriod periodOn(LocalDate date) {
        int first = firstPeriodNumber();
        return period(Math.max(first, dates.firstAfter(date)), first);
    }

    CouponPeriod period(int number, int first) {
        LocalDate regularStart = dates.date(number - 1);
        LocalDate regularEnd = dates.date(number);
        LocalDate start = number == first ? datedDate : regularStart;
        LocalDate end = maturity != null && maturity.isBefore(regularEnd) ? maturity : regularEnd;
        return new CouponPeriod(this, number, start, end, regularStart, regularEnd);
    }

    int firstPeriodNumber() {
        return dates.firstAfter(firstCoupon == null ? datedDate : firstCoupon.minusDays(1));
    }
}

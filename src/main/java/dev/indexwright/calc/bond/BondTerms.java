package dev.indexwright.calc.bond;

import dev.indexwright.time.DayCount;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a bond promises to pay. */
public final class BondTerms {

    private final LocalDate datedDate;
    private final @Nullable LocalDate maturity;
    private final CouponDates dates;
    private final CouponRates rates;
    private final DayCount dayCount;
    private final ExCoupon exCoupon;
    private final int firstPeriod;
    private final long maturityDay;

    /** Most questions are about the period that the last one was about. Periods are immutable, so a race is harmless. */
    private @Nullable CouponPeriod latest;

    /**
     * Terms with an odd first or last period wherever the dated date or maturity is not a coupon date.
     *
     * @param datedDate when interest starts to accrue
     * @param firstCoupon the first payment, where it is not simply the first regular date after the dated date
     * @param maturity null for a perpetual
     */
    public BondTerms(
            LocalDate datedDate,
            @Nullable LocalDate firstCoupon,
            @Nullable LocalDate maturity,
            CouponDates dates,
            CouponRates rates,
            DayCount dayCount,
            ExCoupon exCoupon) {
        this.datedDate = datedDate;
        this.maturity = maturity;
        this.dates = dates;
        this.rates = rates;
        this.dayCount = dayCount;
        this.exCoupon = exCoupon;
        this.firstPeriod = Math.max(
                dates.firstAfter(datedDate), firstCoupon == null ? Integer.MIN_VALUE : dates.nearest(firstCoupon));
        this.maturityDay = maturity == null ? Long.MAX_VALUE : maturity.toEpochDay();
    }

    public LocalDate datedDate() {
        return datedDate;
    }

    public @Nullable LocalDate maturity() {
        return maturity;
    }

    CouponDates dates() {
        return dates;
    }

    CouponRates rates() {
        return rates;
    }

    DayCount dayCount() {
        return dayCount;
    }

    ExCoupon exCoupon() {
        return exCoupon;
    }

    int periodsPerYear() {
        return dates.frequency().perYear();
    }

    /** Accrued interest per 100: zero before the dated date and from maturity, negative from an ex date. */
    public double accrued(DayNumber day) {
        return day.actual() >= maturityDay ? 0 : periodOn(day).accrued(day);
    }

    public double accrued(LocalDate date) {
        return accrued(DayNumber.of(date));
    }

    public boolean isMatured(LocalDate date) {
        return date.toEpochDay() >= maturityDay;
    }

    /** The period whose payment is the first after the day. */
    public CouponPeriod periodOn(DayNumber day) {
        CouponPeriod period = latest;
        if (period == null || !period.contains(day)) {
            period = periodOn(day.date());
            latest = period;
        }
        return period;
    }

    public CouponPeriod periodOn(LocalDate date) {
        int number = Math.max(firstPeriod, dates.firstAfter(date));
        LocalDate regularStart = dates.date(number - 1);
        LocalDate regularEnd = dates.date(number);
        LocalDate start = number == firstPeriod ? datedDate : regularStart;
        LocalDate end = maturity != null && maturity.isBefore(regularEnd) ? maturity : regularEnd;
        return new CouponPeriod(this, number, start, end, regularStart, regularEnd);
    }
}

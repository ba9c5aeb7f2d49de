package dev.indexwright.kind.bond.calc;

import dev.indexwright.time.DayCounter;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a bond promises to pay. */
public final class BondTerms {

    private final LocalDate datedDate;
    private final @Nullable LocalDate maturity;
    private final CouponDates dates;
    private final CouponRates rates;
    private final DayCounter dayCount;
    private final ExCoupon exCoupon;
    private final int firstPeriod;
    private final int lastPeriod;
    private final long maturityDay;

    /** Most questions are about the period that the last one was about. Periods are immutable, so a race is harmless. */
    private @Nullable CouponPeriod latest;

    public BondTerms(CouponSchedule schedule, CouponRates rates, DayCounter dayCount, ExCoupon exCoupon) {
        this.datedDate = schedule.datedDate();
        this.maturity = schedule.maturity();
        this.dates = schedule.dates();
        this.rates = rates;
        this.dayCount = dayCount;
        this.exCoupon = exCoupon;
        this.firstPeriod = schedule.firstPeriod();
        this.lastPeriod = schedule.lastPeriod();
        this.maturityDay = maturity == null ? Long.MAX_VALUE : maturity.toEpochDay();
    }

    public LocalDate datedDate() {
        return datedDate;
    }

    public @Nullable LocalDate maturity() {
        return maturity;
    }

    public CouponDates dates() {
        return dates;
    }

    CouponRates rates() {
        return rates;
    }

    public boolean hasOneRate() {
        return rates.steps().isEmpty();
    }

    public DayCounter dayCount() {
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
        int number = Math.min(lastPeriod, Math.max(firstPeriod, dates.firstAfter(date)));
        LocalDate regularStart = dates.date(number - 1);
        LocalDate regularEnd = dates.date(number);
        LocalDate start = number == firstPeriod ? datedDate : regularStart;
        LocalDate end =
                maturity != null && (number == lastPeriod || maturity.isBefore(regularEnd)) ? maturity : regularEnd;
        return new CouponPeriod(this, number, start, end, regularStart, regularEnd);
    }
}

package dev.indexwright.kind.bond.calc;

import dev.indexwright.time.DayCount;
import dev.indexwright.time.DayCounter;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;

/** One coupon's accrual period. A first or last period may be odd: shorter or longer than the regular one. */
public final class CouponPeriod {

    private static final double ROUNDING = 1e-9;

    private final BondTerms terms;
    private final int number;
    private final LocalDate start;
    private final LocalDate end;
    private final LocalDate regularStart;
    private final LocalDate regularEnd;
    private final LocalDate exDate;
    private final double rate;
    private final boolean floats;
    private final int daysInYear;
    private final int startDay;
    private final int endDay;
    private final DayNumber.Scale scale;
    private final int startOnScale;

    /** Until this day, interest is simply the rate times the days since the start. */
    private final int evenUntil;

    CouponPeriod(
            BondTerms terms, int number, LocalDate start, LocalDate end, LocalDate regularStart, LocalDate regularEnd) {
        this.terms = terms;
        this.number = number;
        this.start = start;
        this.end = end;
        this.regularStart = regularStart;
        this.regularEnd = regularEnd;
        this.exDate = terms.exCoupon().exDate(end);
        this.rate = terms.rates().forPeriodStarting(start);
        FloatingRate floating = terms.rates().floating();
        this.floats = floating != null && !start.isBefore(floating.from()) && !hasOwnStep();
        DayCount dayCount = terms.dayCount().convention();
        this.daysInYear = dayCount.daysInYear(regularStart, regularEnd, terms.periodsPerYear());
        this.startDay = (int) start.toEpochDay();
        this.endDay = (int) end.toEpochDay();
        this.scale = dayCount.scaleFrom(start);
        this.startOnScale = DayNumber.of(start).on(scale);
        this.evenUntil = terms.readsSeries() || spansSeveral() || !dayCount.accruesOnAScale()
                ? startDay
                : (int) exDate.toEpochDay();
    }

    /** The same period, with later fixings. */
    CouponPeriod of(BondTerms later) {
        return new CouponPeriod(later, number, start, end, regularStart, regularEnd);
    }

    /** Whether it is the first period that some step applies to. */
    public boolean hasOwnStep() {
        LocalDate before =
                start.equals(terms.datedDate()) ? LocalDate.MIN : terms.dates().date(number - 2);
        return terms.rates().steps().stream()
                .anyMatch(step -> step.from().isAfter(before) && !step.from().isAfter(start));
    }

    /** Whether a reference rate sets its coupon. */
    public boolean floats() {
        return floats;
    }

    public LocalDate start() {
        return start;
    }

    /** What the days accrued are divided by. */
    public int daysInYear() {
        return daysInYear;
    }

    private boolean spansSeveral() {
        return terms.dayCount().convention() == DayCount.ACT_ACT && isLong();
    }

    private boolean isLong() {
        return start.isBefore(regularStart) || end.isAfter(regularEnd);
    }

    boolean contains(DayNumber day) {
        return day.actual() >= startDay && day.actual() < endDay;
    }

    /** Whether the day is in the period and short of its ex date, and nothing is odd about the accrual. */
    boolean accruesEvenlyOn(DayNumber day) {
        return day.actual() >= startDay && day.actual() < evenUntil;
    }

    /** The part of a period in which interest is simply the rate times the days since the start. */
    record EvenAccrual(int from, int until, double rate, DayNumber.Scale scale, int startOnScale, int daysInYear) {
        boolean covers(DayNumber day) {
            return day.actual() >= from && day.actual() < until;
        }

        double on(DayNumber day) {
            return rate * (day.on(scale) - startOnScale) / daysInYear;
        }
    }

    EvenAccrual evenAccrual() {
        return new EvenAccrual(startDay, evenUntil, rate, scale, startOnScale, daysInYear);
    }

    /** Per 100, for a day before the payment date. */
    public double accrued(DayNumber day) {
        return accruesEvenlyOn(day) ? evenAccrual().on(day) : accrued(day.date());
    }

    public LocalDate paymentDate() {
        return end;
    }

    /** The day on which the coupon counts as paid: the payment date itself where there is no ex-coupon period. */
    public LocalDate exDate() {
        return exDate;
    }

    /** Annual, in percent. */
    public double rate() {
        return rateTo(end);
    }

    /** The annual rate over the period up to a day. It differs from day to day only if it is compounded. */
    public double rateTo(LocalDate date) {
        return floats ? terms.floatingRate(start, date.isAfter(start) ? date : end) : rate;
    }

    /** Per 100. A regular period pays its share of the annual rate, unless its convention pays by days, as any odd one does. */
    public double coupon() {
        boolean regular = start.equals(regularStart) && end.equals(regularEnd);
        return regular && !terms.dayCount().convention().paysByDays() ? rate() / terms.periodsPerYear() : earnedBy(end);
    }

    /** Whether that much accrued interest is more than the period then pays. */
    public boolean isPassedBy(double accrued) {
        return accrued > Math.abs(coupon()) + ROUNDING;
    }

    double accrued(LocalDate date) {
        if (date.isBefore(start)) {
            return 0;
        }
        return date.isBefore(exDate)
                ? earnedBy(date)
                : -rate() * terms.dayCount().days(date, end) / daysInYear;
    }

    int number() {
        return number;
    }

    /** A date on the scale of coupon numbers: 3.5 is half way from coupon 3 to coupon 4. Quickest for one in this period. */
    double position(LocalDate date) {
        if (date.equals(regularEnd)) {
            return number;
        }
        boolean inside = !date.isBefore(regularStart) && date.isBefore(regularEnd);
        int next = inside ? number : terms.dates().firstAfter(date);
        LocalDate from = inside ? regularStart : terms.dates().date(next - 1);
        DayCounter dayCount = terms.dayCount();
        double length = dayCount.convention().hasThirtyDayMonths()
                ? 360.0 / terms.periodsPerYear()
                : dayCount.days(from, inside ? regularEnd : terms.dates().date(next));
        return next - 1 + dayCount.days(from, date) / length;
    }

    /** Interest from the start to the date, whoever is to receive it. */
    double earnedBy(LocalDate date) {
        double annual = rateTo(date);
        DayCounter dayCount = terms.dayCount();
        if (!spansSeveral()) {
            int days = dayCount.days(start, date);
            boolean countsBack = dayCount.convention() == DayCount.ACT_365_CANADIAN
                    && !isLong()
                    && days * terms.periodsPerYear() >= daysInYear;
            return countsBack
                    ? annual / terms.periodsPerYear()
                            - annual * (dayCount.days(regularStart, regularEnd) - days) / daysInYear
                    : annual * days / daysInYear;
        }
        // A long period spans several regular ones, and each part is measured against its own.
        CouponDates dates = terms.dates();
        double years = 0;
        for (int n = dates.firstAfter(start); dates.date(n - 1).isBefore(date); n++) {
            LocalDate from = dates.date(n - 1);
            LocalDate to = dates.date(n);
            int days = dayCount.days(start.isAfter(from) ? start : from, date.isBefore(to) ? date : to);
            years += (double) days / dayCount.convention().daysInYear(from, to, terms.periodsPerYear());
        }
        return annual * years;
    }
}

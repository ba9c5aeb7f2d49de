package dev.indexwright.kind.bond.calc;

import static java.util.Objects.requireNonNull;

import dev.indexwright.time.DayCounter;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a bond promises to pay. A floater or a linker can say so only once it is {@link #seeing} the fixings of a day. */
public final class BondTerms {

    private final CouponSchedule schedule;
    private final @Nullable Indexation indexation;
    private final @Nullable Fixings fixings;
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
        this(schedule, rates, dayCount, exCoupon, null, null);
    }

    private BondTerms(
            CouponSchedule schedule,
            CouponRates rates,
            DayCounter dayCount,
            ExCoupon exCoupon,
            @Nullable Indexation indexation,
            @Nullable Fixings fixings) {
        this.schedule = schedule;
        this.indexation = indexation;
        this.fixings = fixings;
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

    public BondTerms linkedTo(Indexation inflation) {
        return new BondTerms(schedule, rates, dayCount, exCoupon, inflation, fixings);
    }

    /** Whether it is a floater with a reference rate, or a linker with an index. */
    public boolean readsSeries() {
        return indexation != null || rates.floating() != null;
    }

    /** Whether it counts business days, for its ex-coupon period or its interest. */
    public boolean readsCalendar() {
        return exCoupon instanceof ExCoupon.BusinessDays || dayCount.calendar() != null;
    }

    public BondTerms seeing(Fixings known) {
        return readsSeries() ? new BondTerms(schedule, rates, dayCount, exCoupon, indexation, known) : this;
    }

    public Optional<FloatingRate> floating() {
        return Optional.ofNullable(rates.floating());
    }

    public Optional<Indexation> indexation() {
        return Optional.ofNullable(indexation);
    }

    public boolean paysInKind() {
        return rates.inKind();
    }

    /** What multiplies the bond's quoted price, and all that it pays, on a day. It is 1 for any bond but a linker. */
    public double indexRatio(LocalDate day) {
        return indexation == null ? 1 : indexation.ratio(day, requireNonNull(fixings));
    }

    /** The index ratio at which principal is repaid. */
    double principalRatio(LocalDate day) {
        return indexation != null && indexation.floorsPrincipal() ? Math.max(1, indexRatio(day)) : indexRatio(day);
    }

    /** Of a floating period, up to a day. One that lies ahead of a series with no value yet keeps the last stated rate. */
    double floatingRate(LocalDate start, LocalDate upTo) {
        FloatingRate floating = requireNonNull(rates.floating());
        Fixings known = requireNonNull(fixings);
        if (start.isAfter(known.day()) && Double.isNaN(known.latestRate(floating.link()))) {
            return rates.forPeriodStarting(start);
        }
        return floating.between(start, upTo, known);
    }

    /** The first day after settlement on which the coupon is set anew; empty unless it has a reference rate. */
    public Optional<LocalDate> nextReset(LocalDate settlement) {
        return floating().map(floating -> {
            CouponPeriod period = periodOn(
                    floating.from().isAfter(settlement) ? floating.from().minusDays(1) : settlement);
            return period.floats() && floating.reset() == FloatingRate.Reset.COMPOUNDED
                    ? floating.link().calendar().shift(settlement, 1)
                    : period.paymentDate();
        });
    }

    /** What one unit of face grows to through the coupons that are paid in kind after one day, and have gone ex by another. */
    public double growthInKind(LocalDate after, LocalDate upTo) {
        double growth = 1;
        for (CouponPeriod period = periodOn(after.isBefore(datedDate) ? datedDate : after);
                paysInKind() && !period.exDate().isAfter(upTo) && !isMatured(period.paymentDate());
                period = periodOn(period.paymentDate())) {
            growth *= 1 + period.coupon() / 100;
        }
        return growth;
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
        return rates.steps().isEmpty() && rates.floating() == null;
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

    /** Accrued interest per 100, before any index ratio: zero before the dated date and from maturity, negative from an ex date. */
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

package dev.indexwright.kind.bond.calc;

import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A position in one bond, carried from one calculation day to the next. Each step splits the change in value into
 * interest and price, in money of the bond's currency.
 */
public final class Holding {
    /** In place of the day since which a bond has traded flat, for one that does not. */
    public static final long NOT_FLAT = Long.MAX_VALUE;

    private final BondTerms terms;
    private final List<Redemption> redemptions;
    private final boolean keepsCash;
    private int nextRedemption;
    private long nextRedemptionDay;
    private CouponPeriod period;
    private Coupon coupon;

    /** The period's own, kept close by: most days need nothing else, and the period may be far away in memory. */
    private CouponPeriod.EvenAccrual even;

    private double couponDue;

    /** In hundreds, so that it multiplies prices directly. */
    private double face;

    private double price;
    private double accrued;
    private double cash;
    private double interestGain;
    private double priceGain;
    private double interestPaid;
    private double principalPaid;
    private @Nullable Redemption repaid;

    /** Where the current period's coupon stands. */
    private enum Coupon {
        TO_COME,
        COUNTED,
        /** The bond was bought ex coupon. */
        FORGONE
    }

    /**
     * A bond at one close.
     *
     * @param day up to which interest accrues and payments count
     * @param flatSince the day, counted from 1970, since which it has neither accrued nor paid; or {@link #NOT_FLAT}
     */
    public record Close(DayNumber day, double price, long flatSince) {}

    /**
     * Opens the position.
     *
     * @param redemptions those after the close, in order, maturity included
     * @param keepsCash whether what the bond pays stays in the position, at no return
     * @param heldBefore whether a coupon that has already gone ex was counted
     */
    public Holding(
            BondTerms terms,
            List<Redemption> redemptions,
            boolean keepsCash,
            double face,
            boolean heldBefore,
            Close close) {
        DayNumber day = close.day();
        boolean flat = close.flatSince() != NOT_FLAT;
        this.terms = terms;
        this.redemptions = redemptions;
        this.keepsCash = keepsCash;
        this.period = terms.periodOn(day);
        this.even = period.evenAccrual();
        this.couponDue = period.coupon();
        if (period.accruesEvenlyOn(day) || day.date().isBefore(period.exDate())) {
            this.coupon = Coupon.TO_COME;
        } else {
            this.coupon = heldBefore && !flat ? Coupon.COUNTED : Coupon.FORGONE;
        }
        this.nextRedemptionDay = redemptionDay();
        this.face = face / 100;
        this.price = close.price();
        this.accrued = flat ? 0 : terms.accrued(day);
    }

    /** Moves to the next close, whose parts are those of a {@link Close}. */
    public void advance(DayNumber day, double closingPrice, long flatSince) {
        repaid = null;
        interestPaid = 0;
        principalPaid = 0;
        if (face > 0 && day.actual() < nextRedemptionDay && even.covers(day) && flatSince == NOT_FLAT) {
            double openingAccrued = face * accrued;
            priceGain = face * (closingPrice - price);
            accrued = even.on(day);
            price = closingPrice;
            interestGain = face * accrued - openingAccrued;
        } else {
            advanceWithPayments(day, closingPrice, flatSince);
            even = period.evenAccrual();
            couponDue = period.coupon();
        }
    }

    private void advanceWithPayments(DayNumber day, double closingPrice, long flatSince) {
        double openingAccrued = face * accrued;
        double interest = -face * missedCoupon(flatSince);
        double principal = 0;
        priceGain = 0;
        while (face > 0 && nextRedemptionDay <= day.actual()) {
            Redemption redemption = redemptions.get(nextRedemption++);
            nextRedemptionDay = redemptionDay();
            if (redemption.isPaid(flatSince)) {
                interest += face * couponsTo(redemption.date(), flatSince);
                double part = face * redemption.fraction();
                interest += part * accruedOn(redemption.date(), flatSince);
                double paid = Double.isNaN(redemption.price()) ? closingPrice : redemption.price();
                principal += part * paid;
                priceGain += part * (paid - price);
                face -= part;
                repaid = redemption;
            }
        }
        if (face > 0) {
            interest += face * couponsTo(day.date(), flatSince);
            priceGain += face * (closingPrice - price);
            accrued = accruedOn(day.date(), flatSince);
            price = closingPrice;
        }
        interestGain = face * accrued - openingAccrued + interest;
        interestPaid = interest;
        principalPaid = principal;
        if (keepsCash) {
            cash += interest + principal;
        }
    }

    private long redemptionDay() {
        return nextRedemption < redemptions.size()
                ? redemptions.get(nextRedemption).date().toEpochDay()
                : Long.MAX_VALUE;
    }

    /** A coupon counts on its ex date, so one that then goes unpaid must be given back. */
    private double missedCoupon(long flatSince) {
        if (coupon != Coupon.COUNTED || period.paymentDate().toEpochDay() < flatSince) {
            return 0;
        }
        coupon = Coupon.TO_COME;
        return period.coupon();
    }

    /** The coupons, per 100, that have gone ex since the last call. */
    private double couponsTo(LocalDate date, long flatSince) {
        double coupons = 0;
        while (!date.isBefore(period.exDate())) {
            if (coupon == Coupon.TO_COME && period.paymentDate().toEpochDay() < flatSince) {
                coupons += period.coupon();
                coupon = Coupon.COUNTED;
            }
            if (date.isBefore(period.paymentDate())) {
                break;
            }
            if (terms.isMatured(period.paymentDate())) {
                coupon = Coupon.FORGONE;
                break;
            }
            period = terms.periodOn(period.paymentDate());
            coupon = Coupon.TO_COME;
        }
        return coupons;
    }

    private double accruedOn(LocalDate date, long flatSince) {
        return terms.isMatured(date) || date.toEpochDay() >= flatSince ? 0 : period.accrued(date);
    }

    /** Dirty market value at the latest close, with any cash kept. */
    public double value() {
        return face * (price + accrued) + cash;
    }

    /**
     * A holding at a close, in money but for the accrued interest, which is per 100.
     *
     * @param interestPaid in the step that led to it
     * @param cash kept from all the steps so far
     */
    public record Position(double face, double accrued, double interestPaid, double principalPaid, double cash) {}

    public Position position() {
        return new Position(100 * face, face > 0 ? accrued : 0, interestPaid + 0.0, principalPaid, cash);
    }

    public double cleanValue() {
        return face * price;
    }

    public boolean isOutstanding() {
        return face > 0;
    }

    public double interestGain() {
        return interestGain;
    }

    public double priceGain() {
        return priceGain;
    }

    /** The last repayment of the latest step, if it had one. */
    public @Nullable Redemption repaid() {
        return repaid;
    }

    /** Whether the day count has run past the coupon that is to be paid. */
    public boolean accruesPastCoupon() {
        return face > 0 && accrued > couponDue && period.isPassedBy(accrued);
    }
}

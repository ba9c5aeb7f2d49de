package dev.indexwright.kind.bond.calc;

import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A position in one bond, carried from one calculation day to the next. Each step splits the change in value into
 * interest and price, in money of the bond's currency.
 */
public final class Holding {
    /** In place of the day since which a bond has traded flat, for one that does not. */
    public static final long NOT_FLAT = Long.MAX_VALUE;

    private BondTerms terms;
    private List<Redemption> redemptions;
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

    /** Prices and accrued interest are kept with the index ratio in them. */
    private double price;

    private double previousPrice;
    private double accrued;
    private double cash;
    private double cashInterest;
    /** What the face that was paid in kind in the latest step is worth at the price before it. */
    private double inKind;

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
     * @param day the settlement date, up to which interest accrues and payments count
     * @param price as quoted
     * @param flatSince the day, counted from 1970, since which it has neither accrued nor paid; or {@link #NOT_FLAT}
     */
    public record Close(DayNumber day, double price, long flatSince) {}

    /**
     * Opens the position.
     *
     * @param redemptions those after the close, in order, maturity included
     * @param keepsCash whether what the bond pays stays in the position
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
        this.couponDue = couponDue();
        if (period.accruesEvenlyOn(day) || day.date().isBefore(period.exDate())) {
            this.coupon = Coupon.TO_COME;
        } else {
            this.coupon = heldBefore && !flat ? Coupon.COUNTED : Coupon.FORGONE;
        }
        this.nextRedemptionDay = redemptionDay();
        this.face = face / 100;
        double ratio = terms.indexRatio(day.date());
        this.price = close.price() * ratio;
        this.previousPrice = price;
        this.accrued = flat ? 0 : terms.accrued(day) * ratio;
    }

    private double couponDue() {
        return terms.readsSeries() ? Double.POSITIVE_INFINITY : period.coupon();
    }

    /** For a bond that reads a series, before each step. */
    public void see(Fixings fixings) {
        terms = terms.seeing(fixings);
        period = period.of(terms);
    }

    /** Before a step, in which the cash that it has kept earns this fraction. */
    public void earnOnCash(double fraction) {
        cashInterest = cash * fraction;
    }

    /** Before a step, which then sells or repays what is left. */
    public void endWith(Redemption exit) {
        redemptions = Stream.concat(
                        redemptions.stream()
                                .skip(nextRedemption)
                                .filter(own -> own.date().isBefore(exit.date())),
                        Stream.of(exit))
                .toList();
        nextRedemption = 0;
        nextRedemptionDay = redemptionDay();
    }

    /** Moves to the next close, whose parts are those of a {@link Close}. */
    public void advance(DayNumber day, double closingPrice, long flatSince) {
        repaid = null;
        interestPaid = 0;
        principalPaid = 0;
        inKind = 0;
        previousPrice = price;
        if (face > 0
                && day.actual() < nextRedemptionDay
                && even.covers(day)
                && flatSince == NOT_FLAT
                && coupon != Coupon.COUNTED) {
            double openingAccrued = face * accrued;
            priceGain = face * (closingPrice - price);
            accrued = even.on(day);
            price = closingPrice;
            interestGain = face * accrued - openingAccrued;
        } else {
            advanceWithPayments(day, closingPrice, flatSince);
            even = period.evenAccrual();
            couponDue = couponDue();
        }
        if (cashInterest != 0) {
            cash += cashInterest;
            interestGain += cashInterest;
            interestPaid += cashInterest;
            cashInterest = 0;
        }
    }

    private void advanceWithPayments(DayNumber day, double quoted, long flatSince) {
        double openingAccrued = face * accrued;
        double interest = 0;
        double principal = 0;
        priceGain = 0;
        if (face > 0) {
            interest -= missedCoupon(flatSince);
        }
        while (face > 0 && nextRedemptionDay <= day.actual()) {
            Redemption redemption = redemptions.get(nextRedemption++);
            nextRedemptionDay = redemptionDay();
            if (redemption.isPaid(flatSince)) {
                interest += couponsTo(redemption.date(), flatSince);
                double part = face * redemption.fraction();
                interest += part * accruedOn(redemption.date(), flatSince);
                double paid = priceOf(redemption, quoted, flatSince);
                principal += part * paid;
                priceGain += part * (paid - price);
                face -= part;
                repaid = redemption;
            }
        }
        if (face > 0) {
            interest += couponsTo(day.date(), flatSince);
            double closingPrice = quoted * terms.indexRatio(day.date());
            priceGain += face * (closingPrice - price);
            accrued = accruedOn(day.date(), flatSince);
            price = closingPrice;
        }
        interestGain = face * accrued - openingAccrued + interest + inKind;
        interestPaid = interest;
        principalPaid = principal;
        if (keepsCash) {
            cash += interest + principal;
        }
    }

    /** A principal floor is a promise, so it does nothing for a sale or for a bond in default. */
    private double priceOf(Redemption redemption, double quoted, long flatSince) {
        boolean kept = redemption.cause() != Redemption.Cause.COMMITTEE && flatSince == NOT_FLAT;
        return (Double.isNaN(redemption.price()) ? quoted : redemption.price())
                * (kept ? terms.principalRatio(redemption.date()) : terms.indexRatio(redemption.date()));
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
        return -receive(terms.paysInKind() ? 100 / (1 + period.coupon() / 100) - 100 : -period.coupon());
    }

    /** Takes the coupons that have gone ex since the last call, and returns the money. */
    private double couponsTo(LocalDate date, long flatSince) {
        double money = 0;
        while (!date.isBefore(period.exDate())) {
            if (coupon == Coupon.TO_COME && period.paymentDate().toEpochDay() < flatSince) {
                money += receive(period.coupon());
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
        return money;
    }

    /** Takes so much per 100 on the period's payment date, and returns what of it is money. */
    private double receive(double amount) {
        if (!terms.paysInKind()) {
            return face * amount * terms.indexRatio(period.paymentDate());
        }
        double more = face * amount / 100;
        face += more;
        inKind += more * price;
        return 0;
    }

    private double accruedOn(LocalDate date, long flatSince) {
        if (terms.isMatured(date) || date.toEpochDay() >= flatSince) {
            return 0;
        }
        // At a month's end, settlement can fall back to before a coupon that the day before has counted.
        CouponPeriod own = date.isBefore(period.start()) ? terms.periodOn(date) : period;
        boolean counted = own.number() != period.number() || coupon == Coupon.COUNTED;
        return (own.accrued(date) - (counted && date.isBefore(own.exDate()) ? own.coupon() : 0))
                * terms.indexRatio(date);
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

    /** The part of its {@link #value} that is cash. */
    public double cashShare() {
        return cash == 0 ? 0 : cash / value();
    }

    public double cash() {
        return cash;
    }

    /** The latest, with the index ratio in it. It stands still once nothing is left. */
    public double price() {
        return price;
    }

    /** The {@link #price} before the latest step. */
    public double previousPrice() {
        return previousPrice;
    }

    public double cleanValue() {
        return face * price;
    }

    public boolean isOutstanding() {
        return face > 0;
    }

    /** In the latest step, at the price before it. */
    public double valuePaidInKind() {
        return inKind;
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

package dev.indexwright.calc.bond;

import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.List;

/**
 * A position in one bond, carried from one calculation day to the next. Each step splits the change in value into
 * interest and price, in money of the bond's currency.
 */
public final class Holding {

    private final BondTerms terms;
    private final List<Redemption> redemptions;
    private final boolean keepsCash;

    private int nextRedemption;
    private long nextRedemptionDay;
    private CouponPeriod period;
    private boolean couponCounted;

    /** The period's own, kept close by: most days need nothing else, and the period may be far away in memory. */
    private CouponPeriod.EvenAccrual even;

    /** In hundreds, so that it multiplies prices directly. */
    private double face;

    private double price;
    private double accrued;
    private double cash;

    private double interestGain;
    private double priceGain;

    /**
     * Opens the position at a close.
     *
     * @param redemptions those after the date, in order, maturity included
     * @param keepsCash whether what the bond pays stays in the position, at no return
     */
    public Holding(
            BondTerms terms,
            List<Redemption> redemptions,
            boolean keepsCash,
            DayNumber day,
            double face,
            double price) {
        this.terms = terms;
        this.redemptions = redemptions;
        this.keepsCash = keepsCash;
        this.period = terms.periodOn(day);
        this.even = period.evenAccrual();
        this.couponCounted = !period.accruesEvenlyOn(day) && !day.date().isBefore(period.exDate());
        this.nextRedemptionDay = redemptionDay();
        this.face = face / 100;
        this.price = price;
        this.accrued = period.accrued(day);
    }

    /** Moves to the next close, with interest accrued and payments counted up to and including the date. */
    public void advance(DayNumber day, double closingPrice) {

        if (face > 0 && day.actual() < nextRedemptionDay && even.covers(day)) {
            double openingAccrued = face * accrued;
            priceGain = face * (closingPrice - price);
            accrued = even.on(day);
            price = closingPrice;
            interestGain = face * accrued - openingAccrued;
        } else {
            advanceWithPayments(day, closingPrice);
            even = period.evenAccrual();
        }
    }

    private void advanceWithPayments(DayNumber day, double closingPrice) {
        double openingAccrued = face * accrued;
        double interest = 0;
        double principal = 0;
        priceGain = 0;
        while (face > 0 && nextRedemptionDay <= day.actual()) {
            Redemption redemption = redemptions.get(nextRedemption++);
            nextRedemptionDay = redemptionDay();
            interest += face * couponsTo(redemption.date());
            double repaid = face * redemption.fraction();
            interest += repaid * accruedOn(redemption.date());
            double paid = Double.isNaN(redemption.price()) ? closingPrice : redemption.price();
            principal += repaid * paid;
            priceGain += repaid * (paid - price);
            face -= repaid;
        }
        if (face > 0) {
            boolean quiet = period.accruesEvenlyOn(day);
            interest += quiet ? 0 : face * couponsTo(day.date());
            priceGain += face * (closingPrice - price);
            accrued = period.accrued(day);
            price = closingPrice;
        }
        interestGain = face * accrued - openingAccrued + interest;
        if (keepsCash) {
            cash += interest + principal;
        }
    }

    private long redemptionDay() {
        return nextRedemption < redemptions.size()
                ? redemptions.get(nextRedemption).date().toEpochDay()
                : Long.MAX_VALUE;
    }

    /** The coupons, per 100, that have gone ex since the last call. */
    private double couponsTo(LocalDate date) {
        double coupons = 0;
        while (!date.isBefore(period.exDate())) {
            if (!couponCounted) {
                coupons += period.coupon();
                couponCounted = true;
            }
            if (date.isBefore(period.paymentDate()) || terms.isMatured(period.paymentDate())) {
                break;
            }
            period = terms.periodOn(period.paymentDate());
            couponCounted = false;
        }
        return coupons;
    }

    private double accruedOn(LocalDate date) {
        return terms.isMatured(date) ? 0 : period.accrued(date);
    }

    /** Dirty market value at the latest close, with any cash kept. */
    public double value() {
        return face * (price + accrued) + cash;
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
}

package dev.indexwright.kind.bond.calc;

import java.time.LocalDate;

/**
 * A repayment of principal.
 *
 * @param fraction of what is outstanding just before
 * @param price per 100; NaN for a sale at the day's closing price
 */
public record Redemption(LocalDate date, double fraction, double price, Cause cause) {
    public static final double PAR = 100;

    /** Who says that it happens. */
    public enum Cause {
        /** The bond's terms: maturity, a call or a put. A bond that trades flat does not keep the promise. */
        PROMISED,
        /** The redemptions table. */
        RECORDED,
        COMMITTEE
    }

    public static Redemption promised(LocalDate date, double price) {
        return new Redemption(date, 1, price, Cause.PROMISED);
    }

    public boolean isFull() {
        return fraction == 1;
    }

    /** Whether it is paid by a bond that has traded flat since a day, counted from 1970. */
    public boolean isPaid(long flatSince) {
        return cause != Cause.PROMISED || date.toEpochDay() < flatSince;
    }
}

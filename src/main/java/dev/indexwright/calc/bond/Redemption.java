package dev.indexwright.calc.bond;

import java.time.LocalDate;

/**
 * A repayment of principal.
 *
 * @param fraction of what is outstanding just before
 * @param price per 100; NaN for a sale at the day's closing price
 */
public record Redemption(LocalDate date, double fraction, double price) {

    public static final double PAR = 100;

    public static Redemption inFull(LocalDate date, double price) {
        return new Redemption(date, 1, price);
    }

    public boolean isFull() {
        return fraction == 1;
    }
}

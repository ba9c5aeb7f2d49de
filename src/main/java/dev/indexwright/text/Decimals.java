package dev.indexwright.text;

import java.math.BigDecimal;

/** Decimal arithmetic that gives the nearest double, and needs no object for a number of ordinary length. */
public final class Decimals {

    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** No two decimals of fewer digits than this have the same double. */
    private static final double DISTINCT = 1e15;

    private static final int MOST_PLACES_TRIED = 9;

    private Decimals() {}

    /** The digits, with so many of them after the point. A negative count adds zeros. */
    public static double of(long digits, int places) {
        if (Math.abs((double) digits) >= DISTINCT || Math.abs(places) >= TENS.length) {
            return BigDecimal.valueOf(digits, places).doubleValue();
        }
        // Both are exact, so one operation gives the nearest double.
        return places < 0 ? digits * TENS[-places] : digits / TENS[places];
    }

    /** A number by which others are multiplied as they are written, so that 0.0525 times 100 is 5.25 exactly. */
    public record Factor(long digits, int places) {

        public static Factor of(double factor) {
            BigDecimal written = BigDecimal.valueOf(factor).stripTrailingZeros();
            return new Factor(written.unscaledValue().longValueExact(), written.scale());
        }

        public double times(double number) {
            for (int tried = 3; tried <= MOST_PLACES_TRIED; tried += 3) {
                double whole = Math.rint(number * TENS[tried]);
                if (whole / TENS[tried] == number && Math.abs(whole * digits) < DISTINCT) {
                    return Decimals.of(((long) whole) * digits, tried + places);
                }
            }
            return BigDecimal.valueOf(number)
                    .multiply(BigDecimal.valueOf(digits, places))
                    .doubleValue();
        }
    }
}

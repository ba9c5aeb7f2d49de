package dev.indexwright.acceptance;

import dev.indexwright.text.Numbers;
import java.math.BigDecimal;

/** Fails a step in words that an analyst can act on. */
final class Expect {

    private Expect() {}

    static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    static void same(String what, Object expected, Object actual) {
        that(expected.equals(actual), what + "\n  expected: " + expected + "\n  got:      " + actual);
    }

    /** To as many decimals as the scenario writes. A percent sign means that the actual value is a fraction. */
    static void number(String what, String expected, double actual) {
        boolean percent = expected.endsWith("%");
        BigDecimal written = new BigDecimal(expected.replaceAll("[%,]", ""));
        double value = percent ? 100 * actual : actual;
        // A round figure such as 25% is meant exactly, not as anything from 24.5 to 25.5.
        double tolerance = 0.5 * Math.pow(10, -Math.max(4, written.scale()));
        that(
                Math.abs(value - written.doubleValue()) <= tolerance,
                what + "\n  expected: " + expected + "\n  got:      " + Numbers.exact(value) + (percent ? "%" : ""));
    }
}

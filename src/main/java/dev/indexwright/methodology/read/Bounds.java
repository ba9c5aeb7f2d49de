package dev.indexwright.methodology.read;

import dev.indexwright.text.Numbers;
import dev.indexwright.yaml.Scalar;

/** Reads a number that must lie in a range. */
public final class Bounds {
    private Bounds() {}

    /** Above zero, and below a limit. The last argument names the number in a message. */
    public static double between(Scalar value, double below, String what) {
        double number = value.number();
        if (number <= 0 || number >= below) {
            throw value.error(
                    what + " must be above 0% and below " + Numbers.percent(below),
                    number >= below && !value.text().endsWith("%") ? "did you mean " + value.text() + "%?" : "");
        }
        return number;
    }
}

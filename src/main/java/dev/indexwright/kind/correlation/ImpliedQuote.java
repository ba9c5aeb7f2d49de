package dev.indexwright.kind.correlation;

import dev.indexwright.problem.Location;
import dev.indexwright.text.Keyword;
import java.time.LocalDate;
import java.util.Locale;

/**
 * One row of the implied table, in the table's own units.
 *
 * @param value the correlation, basket volatility or price; for a quanto, its forward over the plain one
 */
public record ImpliedQuote(
        LocalDate date,
        String pair,
        LocalDate expiry,
        Form form,
        double value,
        double volatilityA,
        double volatilityB,
        double rate,
        Location location) {

    /** What was quoted, in order of preference, each with its column. */
    public enum Form implements Keyword {
        CORRELATION,
        BASKET_VOL,
        CVC,
        PVP,
        QUANTO_FORWARD;

        String column() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

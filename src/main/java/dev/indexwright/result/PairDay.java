package dev.indexwright.result;

import java.time.LocalDate;

/**
 * One pair on one day. Correlations and the premium are in points, and the shift is a fraction.
 *
 * @param impliedSource what was quoted, or {@code proxy:} and the pair that stood in; empty if there is no implied value
 */
public record PairDay(
        LocalDate date,
        String pair,
        double historical,
        double implied,
        String impliedSource,
        double premium,
        double shift) {

    public boolean isQuoted() {
        return !impliedSource.isEmpty() && !impliedSource.startsWith("proxy:");
    }
}

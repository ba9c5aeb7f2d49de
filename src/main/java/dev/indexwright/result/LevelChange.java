package dev.indexwright.result;

import java.time.LocalDate;

/**
 * A published level, and what it would be or has become.
 *
 * @param recalculated NaN if there is no longer such a level
 */
public record LevelChange(
        LocalDate date, String index, String currency, String returnType, double published, double recalculated) {

    public double basisPoints() {
        return 1e4 * (recalculated - published) / Math.abs(published);
    }
}

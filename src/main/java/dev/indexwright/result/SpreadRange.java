package dev.indexwright.result;

import java.time.LocalDate;

/**
 * The range that a volatility index expects of its spread, and what the spread then did. Spreads are in basis points.
 *
 * @param endSpread the last on or before the end date; NaN, like the two after it, until the data reaches that date, or if it has a gap there
 * @param actualLow the lowest from the date to the end date
 */
public record SpreadRange(
        LocalDate date,
        String index,
        String ticker,
        double spread,
        double low,
        double high,
        LocalDate endDate,
        double endSpread,
        double actualLow,
        double actualHigh) {

    public boolean hasEnded() {
        return !Double.isNaN(endSpread);
    }

    public boolean endedInside() {
        return endSpread >= low && endSpread <= high;
    }
}

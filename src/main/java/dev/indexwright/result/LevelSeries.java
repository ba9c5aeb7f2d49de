package dev.indexwright.result;

import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.NoSuchElementException;

/**
 * An index's daily levels, for one return type in one currency.
 *
 * @param name the index's name on its last day
 * @param ticker empty where the series has none
 * @param currency an ISO code, or {@code LCL} for each bond's own
 */
public record LevelSeries(
        String index,
        String name,
        String ticker,
        String currency,
        ReturnType returnType,
        NavigableMap<LocalDate, Double> levels) {

    /** Throws if the index was not calculated on that day. */
    public double on(LocalDate date) {
        Double level = levels.get(date);
        if (level == null) {
            throw new NoSuchElementException("index " + index + " has no level on " + date);
        }
        return level;
    }

    /** Its ticker, or failing that its index and return type. */
    public String label() {
        return ticker.isEmpty() ? index + " " + returnType.keyword() : ticker;
    }

    /** Whether it is another methodology's, which the one that was run is built on. Its index is then named like {@code vix-futures/short-term}. */
    public boolean isExternal() {
        return index.contains("/");
    }
}

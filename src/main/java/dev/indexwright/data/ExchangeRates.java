package dev.indexwright.data;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;

/** Units of each currency per US dollar, by day. */
public final class ExchangeRates {

    public static final String DOLLAR = "USD";

    private final Map<String, NavigableMap<LocalDate, Double>> rates;
    private final Location location;

    ExchangeRates(Map<String, NavigableMap<LocalDate, Double>> rates, Location location) {
        this.rates = rates;
        this.location = location;
    }

    /** A rate, and the day that it is from. */
    public record Fixing(LocalDate date, double perDollar) {}

    /** The latest on or before the day. Throws if there is none. */
    public Fixing on(String currency, LocalDate day) {
        if (currency.equals(DOLLAR)) {
            return new Fixing(day, 1);
        }
        NavigableMap<LocalDate, Double> history = rates.get(currency);
        if (history == null) {
            throw new InputException(
                    location,
                    "there is no exchange rate for " + currency,
                    "add rows to the fx table: date,currency,rate, in units per US dollar");
        }
        Map.Entry<LocalDate, Double> latest = history.floorEntry(day);
        if (latest == null) {
            throw new InputException(
                    location,
                    "an exchange rate for " + currency + " is needed on " + day + ", and the first is on "
                            + history.firstKey());
        }
        return new Fixing(latest.getKey(), latest.getValue());
    }
}

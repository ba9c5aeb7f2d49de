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

    private final Map<String, NavigableMap<LocalDate, Double>> forwards;

    ExchangeRates(
            Map<String, NavigableMap<LocalDate, Double>> rates,
            Map<String, NavigableMap<LocalDate, Double>> forwards,
            Location location) {
        this.rates = rates;
        this.forwards = forwards;
        this.location = location;
    }

    /** A rate, and the day that it is from. */
    public record Fixing(LocalDate date, double perDollar) {}

    /** The latest on or before the day. Throws if there is none. */
    public Fixing on(String currency, LocalDate day) {
        return latest(rates, "exchange rate", "rate", currency, day);
    }

    /** Likewise, the one-month forward rate. */
    public Fixing forwardOn(String currency, LocalDate day) {
        return latest(forwards, "forward rate", "forward_1m", currency, day);
    }

    private Fixing latest(
            Map<String, NavigableMap<LocalDate, Double>> table,
            String what,
            String column,
            String currency,
            LocalDate day) {
        if (currency.equals(DOLLAR)) {
            return new Fixing(day, 1);
        }
        NavigableMap<LocalDate, Double> history = table.get(currency);
        if (history == null) {
            throw new InputException(
                    location,
                    "there is no " + what + " for " + currency,
                    "the fx table needs date, currency and " + column + ", in units per US dollar");
        }
        Map.Entry<LocalDate, Double> latest = history.floorEntry(day);
        if (latest == null) {
            throw new InputException(
                    location,
                    "the " + what + " for " + currency + " is needed on " + day + ", and the first is on "
                            + history.firstKey());
        }
        return new Fixing(latest.getKey(), latest.getValue());
    }
}

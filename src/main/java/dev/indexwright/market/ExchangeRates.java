package dev.indexwright.market;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Units of each currency per US dollar, by day. */
public final class ExchangeRates {
    public static final String DOLLAR = "USD";

    /** By code, and then by day. */
    private final Map<String, NavigableMap<LocalDate, Double>> rates;

    private final Map<String, NavigableMap<LocalDate, Double>> forwards;
    private final Redenominations redenominations;
    private final Location location;
    private final BiFunction<String, LocalDate, Location> places;

    ExchangeRates(
            Map<String, NavigableMap<LocalDate, Double>> rates,
            Map<String, NavigableMap<LocalDate, Double>> forwards,
            Redenominations redenominations,
            Location location,
            BiFunction<String, LocalDate, Location> places) {
        this.places = places;
        this.rates = rates;
        this.forwards = forwards;
        this.redenominations = redenominations;
        this.location = location;
    }

    /** A rate, and the day that it is from. */
    public record Fixing(LocalDate date, double perDollar) {}

    public Redenominations redenominations() {
        return redenominations;
    }

    /** With more codes known to go on through a change. Where a code's rates span the change, they have the last word. */
    public ExchangeRates keeping(Collection<Redenominations.KeptCode> codes) {
        return new ExchangeRates(
                rates,
                forwards,
                redenominations.keeping(codes.stream()
                        .filter(kept -> redenominations
                                .spannedBy(
                                        kept.code(), rates.getOrDefault(kept.code(), Collections.emptyNavigableMap()))
                                .noneMatch(kept.change()::equals))
                        .toList()),
                location,
                places);
    }

    /** The rates as the table gives them, by code. */
    public Map<String, NavigableMap<LocalDate, Double>> asWritten() {
        return Collections.unmodifiableMap(rates);
    }

    /** The line of one of the rates {@link #asWritten()}. */
    public Location location(String code, LocalDate day) {
        return places.apply(code, day);
    }

    /** The latest on or before the day. Throws if there is none. */
    public Fixing on(String currency, LocalDate day) {
        return latest(rates, "exchange rate", "rate", currency, day);
    }

    /** The latest one-month forward rate on or before the day. Throws if there is none. */
    public Fixing forwardOn(String currency, LocalDate day) {
        return latest(forwards, "forward rate", "forward_1m", currency, day);
    }

    /** Every rate of a currency, in this one of its units. */
    public NavigableMap<LocalDate, Double> history(String currency) {
        NavigableMap<LocalDate, Double> history = new TreeMap<>();
        codes(rates, currency)
                .forEach(code -> requireNonNull(rates.get(code))
                        .keySet()
                        .forEach(day -> history.put(day, on(currency, day).perDollar())));
        return history;
    }

    private List<String> codes(Map<String, NavigableMap<LocalDate, Double>> table, String currency) {
        return redenominations.units(currency).stream()
                .filter(table::containsKey)
                .toList();
    }

    private Fixing latest(
            Map<String, NavigableMap<LocalDate, Double>> table,
            String what,
            String column,
            String currency,
            LocalDate day) {
        String inForce = redenominations.inForce(currency, day);
        if (inForce.equals(DOLLAR)) {
            return new Fixing(day, redenominations.convert(1, DOLLAR, currency));
        }
        List<String> codes = codes(table, inForce);
        if (codes.isEmpty()) {
            throw new InputException(
                    location,
                    "there is no " + what + " for " + inForce,
                    "the fx table needs date, currency and " + column + ", in units per US dollar");
        }
        Fixing latest = null;
        for (String code : codes) {
            Map.Entry<LocalDate, Double> row = requireNonNull(table.get(code)).floorEntry(day);
            if (row != null
                    && (latest == null
                            || row.getKey().isAfter(latest.date())
                            || (row.getKey().equals(latest.date()) && code.equals(inForce)))) {
                latest = new Fixing(
                        row.getKey(),
                        redenominations.convert(row.getValue(), redenominations.written(code, row.getKey()), currency));
            }
        }
        if (latest == null) {
            throw new InputException(
                    location,
                    "the " + what + " for " + inForce + " is needed on " + day + ", and the first is on "
                            + requireNonNull(table.get(codes.get(0))).firstKey());
        }
        return latest;
    }
}

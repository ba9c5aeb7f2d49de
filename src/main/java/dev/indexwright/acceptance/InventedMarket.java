package dev.indexwright.acceptance;

import static java.util.Objects.requireNonNull;

import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The data that a scenario describes. A currency has a flat exchange rate unless a step says otherwise. */
public final class InventedMarket {
    /** Tables that a kind's steps build up in their own way. */
    public interface Part {
        boolean isEmpty();

        /** Market data must cover the days from the first to the last. */
        void write(OutputFolder out, LocalDate first, LocalDate last);
    }

    private final Map<Class<?>, Part> parts = new HashMap<>();

    private final Map<String, NavigableMap<LocalDate, String>> rates = new TreeMap<>();
    private final Map<String, List<Cells>> tables = new TreeMap<>();

    public <T extends Part> T part(Class<T> type, Function<InventedMarket, T> fresh) {
        // A new part may ask for another.
        if (!parts.containsKey(type)) {
            parts.put(type, fresh.apply(this));
        }
        return type.cast(requireNonNull(parts.get(type)));
    }

    boolean isEmpty() {
        return parts.values().stream().allMatch(Part::isEmpty) && tables.isEmpty() && rates.isEmpty();
    }

    /** Leaves a history without values from one day to another. */
    public static void blank(NavigableMap<LocalDate, String> history, LocalDate first, LocalDate last) {
        history.put(last.plusDays(1), history.floorEntry(last.plusDays(1)).getValue());
        history.subMap(first, true, last, true).clear();
        history.put(first, "");
    }

    /** From that day on; empty for no rate. */
    void rate(String currency, LocalDate from, String rate) {
        ratesOf(currency).put(from, rate);
    }

    void noRate(String currency, LocalDate first, LocalDate last) {
        blank(ratesOf(currency), first, last);
    }

    /** From the first call on, the market has rates for the currency. */
    public NavigableMap<LocalDate, String> ratesOf(String currency) {
        return rates.computeIfAbsent(
                currency,
                key -> new TreeMap<>(Map.of(LocalDate.MIN, Set.of("EUR", "GBP").contains(key) ? "0.8" : "10")));
    }

    public void addRow(String table, Cells row) {
        tables.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
    }

    void write(Path folder, LocalDate first, LocalDate last) {
        try (OutputFolder out = OutputFolder.at(folder)) {
            tables.forEach((name, rows) -> Cells.write(rows, out, name + ".csv"));
            parts.values().stream().filter(part -> !part.isEmpty()).forEach(part -> part.write(out, first, last));
            if (!tables.containsKey("fx")) {
                daily(rates, out.csv("fx.csv", "date", "currency", "rate"), first, last);
            }
            out.commit();
        }
    }

    /** Writes a row of date, name and value for every day. */
    public static void daily(
            Map<String, NavigableMap<LocalDate, String>> histories, CsvFile csv, LocalDate first, LocalDate last) {
        first.datesUntil(last.plusDays(1))
                .forEach(day -> histories.forEach((name, history) -> csv.date(day)
                        .text(name)
                        .text(history.floorEntry(day).getValue())
                        .end()));
    }
}

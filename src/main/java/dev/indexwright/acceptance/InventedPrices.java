package dev.indexwright.acceptance;

import static java.util.Objects.requireNonNull;

import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The prices that a scenario describes. A security is priced at 100 on every day unless a step says otherwise. */
public final class InventedPrices implements InventedMarket.Part {
    private final Map<String, NavigableMap<LocalDate, String>> prices = new TreeMap<>();

    /** By column of the prices, and then by security. */
    private final Map<String, Map<String, NavigableMap<LocalDate, String>>> daily = new TreeMap<>();

    public static InventedPrices of(InventedMarket market) {
        return market.part(InventedPrices.class, any -> new InventedPrices());
    }

    /** From words such as {@code stock "A"}. The id of "the bond" is BOND, and that of "the stock" is STOCK. */
    public static String idOf(String words) {
        return words.endsWith("\"")
                ? words.substring(words.indexOf('"') + 1, words.length() - 1)
                : words.substring("the ".length()).toUpperCase(Locale.ROOT);
    }

    public void add(String id) {
        Expect.that(
                prices.putIfAbsent(id, new TreeMap<>(Map.of(LocalDate.MIN, "100"))) == null,
                "the scenario already has " + id);
    }

    public Set<String> ids() {
        return prices.keySet();
    }

    /** From that day on; empty for no price. */
    public void price(String id, LocalDate from, String price) {
        history(id).put(from, price);
    }

    /** From that day on. */
    public void daily(String column, String id, LocalDate from, String value) {
        history(id);
        daily.computeIfAbsent(column, name -> new HashMap<>())
                .computeIfAbsent(id, security -> new TreeMap<>())
                .put(from, value);
    }

    void unpriced(String id, LocalDate first, LocalDate last) {
        InventedMarket.blank(history(id), first, last);
    }

    private NavigableMap<LocalDate, String> history(String id) {
        Expect.that(prices.containsKey(id), "the scenario has no " + id);
        return requireNonNull(prices.get(id));
    }

    @Override
    public boolean isEmpty() {
        return prices.isEmpty();
    }

    @Override
    public void write(OutputFolder out, LocalDate first, LocalDate last) {
        CsvFile csv = out.csv(
                "prices.csv",
                Stream.concat(Stream.of("date", "id", "price"), daily.keySet().stream())
                        .toArray(String[]::new));
        prices.forEach((id, history) -> {
            for (LocalDate day : first.datesUntil(last.plusDays(1)).toList()) {
                csv.date(day).text(id).text(history.floorEntry(day).getValue());
                daily.values()
                        .forEach(column -> csv.number(Optional.ofNullable(column.get(id))
                                .map(values -> values.floorEntry(day))
                                .map(value -> Numbers.decimal(value.getValue()))
                                .orElse(Double.NaN)));
                csv.end();
            }
        });
    }
}

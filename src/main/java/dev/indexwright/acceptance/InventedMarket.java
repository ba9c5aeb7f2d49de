package dev.indexwright.acceptance;

import static java.util.Objects.requireNonNull;

import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The bonds and prices that a scenario describes. A bond is priced at 100 on every weekday unless a step says otherwise. */
final class InventedMarket {

    /** The id of the one bond that steps call "the bond". */
    static final String THE_BOND = "BOND";

    private final Cells template = Cells.of(Map.of(
            "currency",
            "USD",
            "coupon",
            "5",
            "coupon_type",
            "fixed",
            "frequency",
            "2",
            "day_count",
            "30/360",
            "issue_date",
            "2015-06-15",
            "maturity",
            "2045-06-15",
            "par",
            "100000000"));
    private final Map<String, List<Cells>> bonds = new LinkedHashMap<>();
    private final Map<String, NavigableMap<LocalDate, String>> prices = new HashMap<>();
    private final Map<String, NavigableMap<LocalDate, String>> rates = new TreeMap<>();
    private final Map<String, List<Cells>> tables = new TreeMap<>();

    /** Sets what every bond has unless it says otherwise. */
    void typically(Cells cells) {
        template.putAll(cells);
    }

    /** A bond is its own issuer unless it names one. */
    void add(String id, Cells cells) {
        Cells row = template.copy().put("id", id).put("issuer", id).putAll(cells);
        Expect.that(bonds.putIfAbsent(id, new ArrayList<>(List.of(row))) == null, "there is already a bond " + id);
        row.get("currency").filter(currency -> !currency.equals("USD")).ifPresent(this::ratesOf);
        prices.put(id, new TreeMap<>(Map.of(LocalDate.MIN, "100")));
    }

    boolean isEmpty() {
        return bonds.isEmpty() && tables.isEmpty() && rates.isEmpty();
    }

    Set<String> ids() {
        return bonds.keySet();
    }

    void revise(String id, LocalDate known, Cells changes) {
        List<Cells> rows = known(bonds, id);
        rows.add(rows.get(rows.size() - 1).copy().putAll(changes).put("as_of", known.toString()));
    }

    /** From that day on; empty for no price. */
    void price(String id, LocalDate from, String price) {
        known(prices, id).put(from, price);
    }

    void unpriced(String id, LocalDate first, LocalDate last) {
        blank(known(prices, id), first, last);
    }

    private static void blank(NavigableMap<LocalDate, String> history, LocalDate first, LocalDate last) {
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

    private NavigableMap<LocalDate, String> ratesOf(String currency) {
        return rates.computeIfAbsent(
                currency,
                key -> new TreeMap<>(Map.of(LocalDate.MIN, Set.of("EUR", "GBP").contains(key) ? "0.8" : "10")));
    }

    void addRow(String table, Cells row) {
        tables.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
    }

    private static <T> T known(Map<String, T> byId, String id) {
        Expect.that(byId.containsKey(id), "the scenario has no bond " + id);
        return requireNonNull(byId.get(id));
    }

    void write(Path folder, LocalDate first, LocalDate last) {
        try (OutputFolder out = OutputFolder.at(folder)) {
            tables.forEach((name, rows) -> Cells.write(rows, out, name + ".csv"));
            if (!bonds.isEmpty()) {
                Cells.write(bonds.values().stream().flatMap(List::stream).toList(), out, "bonds.csv");
                daily(prices, out.csv("prices.csv", "date", "id", "price"), first, last);
            }
            if (!tables.containsKey("fx")) {
                daily(rates, out.csv("fx.csv", "date", "currency", "rate"), first, last);
            }
            out.commit();
        }
    }

    private static void daily(
            Map<String, NavigableMap<LocalDate, String>> histories, CsvFile csv, LocalDate first, LocalDate last) {
        first.datesUntil(last.plusDays(1))
                .forEach(day -> histories.forEach((name, history) -> csv.date(day)
                        .text(name)
                        .text(history.floorEntry(day).getValue())
                        .end()));
    }
}

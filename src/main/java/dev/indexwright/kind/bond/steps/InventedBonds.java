package dev.indexwright.kind.bond.steps;

import static java.util.Objects.requireNonNull;

import dev.indexwright.acceptance.Cells;
import dev.indexwright.acceptance.Expect;
import dev.indexwright.acceptance.InventedMarket;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The bonds and prices that a scenario describes. A bond is priced at 100 on every weekday unless a step says otherwise. */
final class InventedBonds implements InventedMarket.Part {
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
    /** By column of the prices, and then by bond. */
    private final Map<String, Map<String, NavigableMap<LocalDate, String>>> daily = new TreeMap<>();

    private final InventedMarket market;

    InventedBonds(InventedMarket market) {
        this.market = market;
    }

    /** Sets what every bond has unless it says otherwise. */
    void typically(Cells cells) {
        template.putAll(cells);
    }

    /** A bond is its own issuer unless it names one. */
    void add(String id, Cells cells) {
        Cells row = template.copy().put("id", id).put("issuer", id).putAll(cells);
        Expect.that(bonds.putIfAbsent(id, new ArrayList<>(List.of(row))) == null, "there is already a bond " + id);
        row.get("currency").filter(currency -> !currency.equals("USD")).ifPresent(market::ratesOf);
        prices.put(id, new TreeMap<>(Map.of(LocalDate.MIN, "100")));
    }

    @Override
    public boolean isEmpty() {
        return bonds.isEmpty();
    }

    @Override
    public void write(OutputFolder out, LocalDate first, LocalDate last) {
        Cells.write(bonds.values().stream().flatMap(List::stream).toList(), out, "bonds.csv");
        CsvFile csv = out.csv(
                "prices.csv",
                Stream.concat(Stream.of("date", "id", "price"), daily.keySet().stream())
                        .toArray(String[]::new));
        first.datesUntil(last.plusDays(1))
                .forEach(day -> prices.forEach((id, history) -> {
                    csv.date(day).text(id).text(history.floorEntry(day).getValue());
                    daily.values()
                            .forEach(column -> csv.number(Optional.ofNullable(column.get(id))
                                    .map(values -> values.floorEntry(day))
                                    .map(value -> Numbers.decimal(value.getValue()))
                                    .orElse(Double.NaN)));
                    csv.end();
                }));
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

    /** From that day on. */
    void daily(String column, String id, LocalDate from, String value) {
        known(bonds, id);
        daily.computeIfAbsent(column, name -> new HashMap<>())
                .computeIfAbsent(id, bond -> new TreeMap<>())
                .put(from, value);
    }

    void unpriced(String id, LocalDate first, LocalDate last) {
        InventedMarket.blank(known(prices, id), first, last);
    }

    private static <T> T known(Map<String, T> byId, String id) {
        Expect.that(byId.containsKey(id), "the scenario has no bond " + id);
        return requireNonNull(byId.get(id));
    }
}

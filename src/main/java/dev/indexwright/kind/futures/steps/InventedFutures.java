package dev.indexwright.kind.futures.steps;

import dev.indexwright.acceptance.Expect;
import dev.indexwright.acceptance.InventedMarket;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The futures prices that a scenario describes. Each stands on every day from its own, until a later step changes it. */
final class InventedFutures implements InventedMarket.Part {
    /** By root and month, with a space between. */
    private final Map<String, NavigableMap<LocalDate, String>> prices = new TreeMap<>();

    private final Map<String, LocalDate> expiries = new HashMap<>();

    /** Empty for no price. */
    void price(String contract, LocalDate from, String price) {
        history(contract).put(from, price);
    }

    void unpriced(String contract, LocalDate first, LocalDate last) {
        Expect.that(prices.containsKey(contract), "the scenario has no prices of " + contract);
        InventedMarket.blank(history(contract), first, last);
    }

    /** It has no price after that day. */
    void expires(String contract, LocalDate day) {
        expiries.put(contract, day);
    }

    private NavigableMap<LocalDate, String> history(String contract) {
        Expect.that(
                contract.matches("\\S+ \\S+"),
                "write a contract as its root and its month, like \"CL 2024-03\", and not \"" + contract + '"');
        return prices.computeIfAbsent(contract, none -> new TreeMap<>(Map.of(LocalDate.MIN, "")));
    }

    @Override
    public boolean isEmpty() {
        return prices.isEmpty();
    }

    @Override
    public void write(OutputFolder out, LocalDate first, LocalDate last) {
        CsvFile csv = out.csv("futures.csv", "date", "root", "contract", "price");
        prices.forEach((contract, history) -> first.datesUntil(last.plusDays(1))
                .filter(day -> !day.isAfter(expiries.getOrDefault(contract, last)))
                .forEach(day -> {
                    String[] names = contract.split(" ", -1);
                    csv.date(day)
                            .text(names[0])
                            .text(names[1])
                            .number(Numbers.decimal(
                                    history.floorEntry(day).getValue().replace(",", "")))
                            .end();
                }));
    }
}

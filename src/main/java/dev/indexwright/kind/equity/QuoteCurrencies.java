package dev.indexwright.kind.equity;

import dev.indexwright.securities.ListedRow;
import dev.indexwright.securities.Securities;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;

/** The currency that each stock is priced in, as a day moves through the history. */
final class QuoteCurrencies {
    private final List<String> codes = new ArrayList<>();
    private final int[] numbers;
    private final NavigableMap<LocalDate, Map<Integer, String>> changes = new TreeMap<>();

    /** A row that gives no currency leaves the one before it in force. */
    QuoteCurrencies(Securities<ListedRow> stocks) {
        this.numbers = new int[stocks.count()];
        for (int stock = 0; stock < numbers.length; stock++) {
            String code = stocks.rows(stock).stream()
                    .map(ListedRow::currency)
                    .filter(given -> !given.isEmpty())
                    .findFirst()
                    .orElse("");
            numbers[stock] = number(code);
            for (ListedRow row : stocks.rows(stock)) {
                if (!row.currency().isEmpty() && !row.currency().equals(code)) {
                    code = row.currency();
                    number(code);
                    changes.computeIfAbsent(row.asOf(), none -> new TreeMap<>()).put(stock, code);
                }
            }
        }
    }

    private int number(String code) {
        if (!codes.contains(code)) {
            codes.add(code);
        }
        return codes.indexOf(code);
    }

    /** Tells the listener of each stock whose currency changes, with the one that it had. */
    void moveTo(LocalDate previous, LocalDate day, BiConsumer<Integer, String> changed) {
        changes.subMap(previous, false, day, true)
                .values()
                .forEach(onDay -> onDay.forEach((stock, code) -> {
                    String was = of(stock);
                    numbers[stock] = number(code);
                    changed.accept(stock, was);
                }));
    }

    String of(int stock) {
        return codes.get(numbers[stock]);
    }

    /** By stock, units of a currency per unit of the stock's own on a day. A rate is asked for only when it is needed. */
    IntToDoubleFunction into(String currency, LocalDate day, EquityRun run) {
        double[] rates = new double[codes.size()];
        return stock -> {
            if (rates[numbers[stock]] == 0) {
                rates[numbers[stock]] = run.rate(of(stock), currency, day);
            }
            return rates[numbers[stock]];
        };
    }
}

package dev.indexwright.market;

import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Reads and checks the fx table, with the redenominations that say which unit each rate is in. */
public final class ExchangeRatesReader {

    private ExchangeRatesReader() {}

    private record CurrencyDay(String currency, LocalDate day) {}

    public static ExchangeRates read(DataFolder folder, Problems problems) {
        Map<String, NavigableMap<LocalDate, Double>> rates = new TreeMap<>();
        Map<String, NavigableMap<LocalDate, Double>> forwards = new TreeMap<>();
        UniqueRows<CurrencyDay> seenForwards = new UniqueRows<>();
        UniqueRows<CurrencyDay> seen = new UniqueRows<>();
        Optional<Table> found =
                problems.attempt(() -> folder.find(MarketTables.FX)).flatMap(table -> table);
        found.ifPresent(table -> table.read(problems, header -> {
            header.require();
            int date = header.column("date");
            int code = header.column("currency");
            int rate = header.column("rate");
            int forward = header.column("forward_1m");
            header.warnOfSlips(problems);
            return row -> {
                String currency = row.requiredText(code).toUpperCase(Locale.ROOT);
                LocalDate day = row.date(date);
                if (!row.isEmpty(rate)
                        && seen.isNew(
                                new CurrencyDay(currency, day),
                                Numbers.exact(rate(row, rate, currency)),
                                row,
                                () -> "the rate of " + currency + " on " + day)) {
                    rates.computeIfAbsent(currency, key -> new TreeMap<>()).put(day, row.number(rate));
                }
                if (!row.isEmpty(forward)
                        && seenForwards.isNew(
                                new CurrencyDay(currency, day),
                                Numbers.exact(outright(row, forward, rate)),
                                row,
                                () -> "the forward rate of " + currency + " on " + day)) {
                    forwards.computeIfAbsent(currency, key -> new TreeMap<>()).put(day, row.number(forward));
                }
            };
        }));
        Redenominations changes = RedenominationsReader.read(folder, problems);
        return new ExchangeRates(
                rates,
                forwards,
                changes.keeping(rates.entrySet().stream()
                        .flatMap(code -> changes.stepsIn(code.getKey(), code.getValue()).stream())
                        .toList()),
                found.map(Table::location).orElse(folder.location()),
                (code, day) -> seen.location(new CurrencyDay(code, day)));
    }

    private static double rate(Row row, int column, String currency) {
        double rate = row.number(column);
        if (rate <= 0) {
            throw row.error(column, "must be above zero", "");
        }
        if (currency.equals(ExchangeRates.DOLLAR) && rate != 1) {
            throw row.error(column, "cannot be the US dollar's", "rates are in units per US dollar, so its own is 1");
        }
        return rate;
    }

    private static double outright(Row row, int forward, int spot) {
        double premium = row.number(forward) / row.number(spot);
        if (premium < 0.5 || premium > 2) {
            throw row.error(
                    forward,
                    "is nowhere near the spot rate",
                    "give the outright forward, in units per US dollar, and not forward points");
        }
        return row.number(forward);
    }
}

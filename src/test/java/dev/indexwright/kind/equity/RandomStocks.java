package dev.indexwright.kind.equity;

import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An invented market with every kind of event, in two currencies. Without moves, each close is exactly what the day's events leave of the last. */
final class RandomStocks {
    static final String METHODOLOGY = """
        format: 1
        name: Random stocks
        kind: equity
        calendar: weekdays
        universe: membership
        schedule: {frequency: monthly, reference: T-4, pricing: T-2}
        recapping: {frequency: monthly, day: 15th, reference: T-1}
        withholding: 25%
        measures: {calm: 'coalesce(moving_stdev(change(total_return_price, 1), 5), 0) + dividends(2 months) / adjusted_price'}
        indices:
          - id: value
            name: By value
            base: {date: 2024-01-31, value: 100}
            capping: [{id: cap, says: A cap., group_by: company, limit: 15%, when_infeasible: relax}]
            publish: [{ticker: VALUE, currency: USD}, {currency: EUR}, {currency: LCL}]
          - {id: price, name: By price, weighting: price, base: {date: 2024-01-31, value: 100}, publish: [{currency: USD}]}
          - {id: equal, name: Equal, weighting: equal, base: {date: 2024-02-05, value: 100}, publish: [{currency: EUR}]}
          - {id: tilted, name: Tilted, weighting: {by: 1 + calm}, base: {date: 2024-01-31, value: 100}, publish: [{currency: USD}]}
        """;
    static final LocalDate FIRST = LocalDate.of(2024, 1, 2);
    static final LocalDate LAST = LocalDate.of(2024, 4, 19);

    private static final int STOCKS = 16;

    private final Random random;
    private final boolean moves;
    private final boolean splitsShow;
    private final List<Double> prices = new ArrayList<>();

    /** For each stock, its new shares for one of its first. */
    private final List<Double> splits = new ArrayList<>();

    private final BitSet listed = new BitSet();
    private final Map<String, StringBuilder> tables = new TreeMap<>();

    /** Without {@code splitsShow}, the same history is written in each stock's first units, with no splits. */
    private RandomStocks(long seed, boolean moves, boolean splitsShow) {
        this.random = new Random(seed);
        this.moves = moves;
        this.splitsShow = splitsShow;
    }

    static Workspace write(Path folder, long seed, boolean moves, boolean splitsShow) {
        Workspace workspace = new Workspace(folder).write("m.yaml", METHODOLOGY);
        RandomStocks market = new RandomStocks(seed, moves, splitsShow);
        market.invent();
        market.tables.forEach((name, rows) -> workspace.write("data/" + name + ".csv", rows.toString()));
        return workspace;
    }

    private void row(String table, Object... cells) {
        tables.computeIfAbsent(table, name -> new StringBuilder())
                .append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",")))
                .append('\n');
    }

    private void invent() {
        row("securities", "id,currency");
        row("prices", "date,id,price");
        row("shares", "date,id,shares,float");
        row("actions", "date,id,action,value,new_id,price");
        row("membership", "date,id,change");
        row("fx", "date,currency,rate");
        for (int stock = 0; stock < STOCKS; stock++) {
            list(FIRST, 20 + 100 * random.nextDouble(), stock % 3 == 0 ? "EUR" : "USD");
            toggle(stock, FIRST);
        }
        for (LocalDate day : CalendarReader.named("weekdays").businessDays(FIRST, LAST)) {
            row("fx", day, "EUR", 0.9 + (moves ? 0.01 * random.nextGaussian() : 0));
            for (int stock = 0; stock < prices.size(); stock++) {
                if (day.isAfter(FIRST) && stock < STOCKS) {
                    befall(stock, day);
                }
                prices.set(stock, prices.get(stock) * (moves ? 1 + 0.02 * random.nextGaussian() : 1));
                if (day.equals(FIRST) || random.nextInt(15) > 0) {
                    row("prices", day, "S" + stock, money(stock, prices.get(stock)));
                }
            }
        }
    }

    private double money(int stock, double perFirstShare) {
        return splitsShow ? perFirstShare / splits.get(stock) : perFirstShare;
    }

    private void list(LocalDate day, double price, String currency) {
        row("securities", "S" + prices.size(), currency);
        prices.add(price);
        splits.add(1.0);
        count(prices.size() - 1, day);
    }

    private void count(int stock, LocalDate day) {
        row(
                "shares",
                day,
                "S" + stock,
                (1 + random.nextInt(9)) * 1e6 / money(stock, 1),
                random.nextBoolean() ? 1 : 0.6);
    }

    private void toggle(int stock, LocalDate day) {
        listed.flip(stock);
        row("membership", day, "S" + stock, listed.get(stock) ? "add" : "remove");
    }

    /** Any of these may fall on one day, and they are applied in this order. */
    private void befall(int stock, LocalDate day) {
        String id = "S" + stock;
        if (happens() && stock > STOCKS / 2) {
            toggle(stock, day);
        }
        if (happens()) {
            row("actions", day, id, "special-dividend", money(stock, prices.get(stock) / 10), "", "");
            prices.set(stock, 0.9 * prices.get(stock));
        }
        if (happens()) {
            int child = prices.size();
            list(day, 0.4 * prices.get(stock), stock % 3 == 0 ? "EUR" : "USD");
            row("prices", CalendarReader.named("weekdays").shift(day, -1), "S" + child, prices.get(child));
            row("actions", day, id, "spin-off", money(stock, 0.5), "S" + child, "");
            prices.set(stock, 0.8 * prices.get(stock));
        }
        if (happens()) {
            row("actions", day, id, "rights", 0.25, "", money(stock, prices.get(stock) / 2));
            prices.set(stock, 0.9 * prices.get(stock));
        }
        if (happens() || happens() || happens()) {
            double ratio = List.of(2.0, 1.5, 0.1).get(random.nextInt(3));
            splits.set(stock, splits.get(stock) * ratio);
            if (splitsShow) {
                row("actions", day, id, "split", ratio, "", "");
            }
        }
        if (happens()) {
            count(stock, day);
        }
        if (happens() && moves) {
            row("actions", day, id, "dividend", money(stock, prices.get(stock) / 50), "", "");
        }
    }

    private boolean happens() {
        return random.nextInt(50) == 0;
    }
}

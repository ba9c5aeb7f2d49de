package dev.indexwright.securities;

import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.Header;
import dev.indexwright.table.Quotes;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import dev.indexwright.universe.MarketHistory;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads and checks one column of the prices table. */
final class PricesReader {
    private static final long MEMORY_BUDGET = 16L << 20;
    private static final int MOST_CONFLICTS_TRACED = 100;

    private final Table table;
    private final Securities<?> securities;
    private final String column;
    private boolean found;

    private PricesReader(Table table, Securities<?> securities, String column) {
        this.table = table;
        this.securities = securities;
        this.column = column;
    }

    private interface PriceRows {
        void accept(Row row, LocalDate day, String id, double price);
    }

    private record Spooling(String column, PriceSpool spool, Securities<?> securities, UnknownSecurities strays)
            implements Quotes {
        @Override
        public int key(String id) {
            return securities.priceKey(id);
        }

        @Override
        public void accept(int day, int security, double price) {
            spool.add(day, security, price);
        }

        @Override
        public void unknown(String id, Location location) {
            strays.note(id, location);
        }
    }

    static Prices prices(Table table, Securities<?> securities, Problems problems) {
        return new PricesReader(table, securities, MarketHistory.PRICE).read(problems);
    }

    /** Empty if no file has the column. Its values may be negative, as a spread's can. */
    static Optional<Prices> other(String column, Table table, Securities<?> securities, Problems problems) {
        PricesReader reader = new PricesReader(table, securities, column);
        Prices values = reader.read(problems);
        if (!reader.found) {
            values.close();
        }
        return Optional.of(values).filter(any -> reader.found);
    }

    private Prices read(Problems problems) {
        PriceSpool spool = new PriceSpool(MEMORY_BUDGET);
        try {
            return read(spool, problems);
        } catch (RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private Prices read(PriceSpool spool, Problems problems) {
        UnknownSecurities unknown = new UnknownSecurities(securities);
        table.read(
                problems,
                header -> open(
                        header,
                        unknown,
                        (row, day, id, price) -> spool.add((int) day.toEpochDay(), securities.priceKey(id), price)),
                new Spooling(column, spool, securities, unknown));
        if (column.equals(MarketHistory.PRICE)) {
            unknown.report(table, problems);
        }
        Prices prices = new Prices(spool, securities, table.location());
        Set<Prices.Conflict> conflicts = new HashSet<>();
        problems.check(() -> prices.survey(conflict -> {
            if (conflicts.size() < MOST_CONFLICTS_TRACED) {
                conflicts.add(conflict);
            }
        }));
        if (!conflicts.isEmpty()) {
            trace(conflicts, problems);
        }
        return prices;
    }

    private Consumer<Row> open(Header header, UnknownSecurities ids, PriceRows rows) {
        header.require();
        found |= header.has(column);
        int date = header.column("date");
        int id = header.column("id");
        int cell = header.column(column);
        boolean isPrice = column.equals(MarketHistory.PRICE);
        return row -> {
            LocalDate day = row.date(date);
            int security = ids.number(row, id);
            if (!row.isEmpty(cell)) {
                double value = isPrice ? row.nonNegative(cell) : row.number(cell);
                if (security >= 0) {
                    rows.accept(row, day, row.text(id), value);
                }
            }
        };
    }

    /** Reads the table again to find the lines, which are too many to remember for every price. */
    private void trace(Set<Prices.Conflict> conflicts, Problems problems) {
        UniqueRows<Prices.Conflict> seen = new UniqueRows<>();
        UnknownSecurities ids = new UnknownSecurities(securities);
        table.read(
                new Problems(),
                header -> open(header, ids, (row, day, id, price) -> {
                    Prices.Conflict key = new Prices.Conflict(day, securities.priceKey(id));
                    if (conflicts.contains(key)) {
                        problems.check(() -> seen.isNew(
                                key, Numbers.exact(price), row, () -> "the " + column + " of " + id + " on " + day));
                    }
                }));
    }
}

package dev.indexwright.kind.bond.data;

import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.Header;
import dev.indexwright.table.Quotes;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Reads and checks the prices table. */
final class PricesReader {

    private static final long MEMORY_BUDGET = 64L << 20;
    private static final int MOST_CONFLICTS_TRACED = 100;

    private PricesReader() {}

    private interface PriceRows {
        void accept(Row row, LocalDate day, String id, double price);
    }

    private record Spooling(PriceSpool spool, Bonds bonds, UnknownBonds strays) implements Quotes {
        @Override
        public String column() {
            return "price";
        }

        @Override
        public int key(String id) {
            return bonds.priceKey(id);
        }

        @Override
        public void accept(int day, int bond, double price) {
            spool.add(day, bond, price);
        }

        @Override
        public void unknown(String id, Location location) {
            strays.note(id, location);
        }
    }

    static Prices read(Table table, Bonds bonds, Problems problems) {
        PriceSpool spool = new PriceSpool(MEMORY_BUDGET);
        try {
            return read(table, bonds, spool, problems);
        } catch (RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private static Prices read(Table table, Bonds bonds, PriceSpool spool, Problems problems) {
        UnknownBonds unknown = new UnknownBonds(bonds);
        table.read(
                problems,
                header -> open(
                        header,
                        unknown,
                        (row, day, id, price) -> spool.add((int) day.toEpochDay(), bonds.priceKey(id), price)),
                new Spooling(spool, bonds, unknown));
        unknown.report(table, problems);
        Prices prices = new Prices(spool, bonds, table.location());
        Set<Prices.Conflict> conflicts = new HashSet<>();
        problems.check(() -> prices.survey(conflict -> {
            if (conflicts.size() < MOST_CONFLICTS_TRACED) {
                conflicts.add(conflict);
            }
        }));
        if (!conflicts.isEmpty()) {
            trace(conflicts, table, bonds, problems);
        }
        return prices;
    }

    private static Consumer<Row> open(Header header, UnknownBonds ids, PriceRows rows) {
        header.require();
        int date = header.column("date");
        int id = header.column("id");
        int price = header.column("price");
        return row -> {
            LocalDate day = row.date(date);
            int bond = ids.number(row, id);
            if (!row.isEmpty(price)) {
                double value = row.nonNegative(price);
                if (bond >= 0) {
                    rows.accept(row, day, row.text(id), value);
                }
            }
        };
    }

    /** Reads the table again to find the lines, which are too many to remember for every price. */
    private static void trace(Set<Prices.Conflict> conflicts, Table table, Bonds bonds, Problems problems) {
        UniqueRows<Prices.Conflict> seen = new UniqueRows<>();
        UnknownBonds ids = new UnknownBonds(bonds);
        table.read(
                new Problems(),
                header -> open(header, ids, (row, day, id, price) -> {
                    Prices.Conflict key = new Prices.Conflict(day, bonds.priceKey(id));
                    if (conflicts.contains(key)) {
                        problems.check(() ->
                                seen.isNew(key, Numbers.exact(price), row, () -> "the price of " + id + " on " + day));
                    }
                }));
    }
}

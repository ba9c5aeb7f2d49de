package dev.indexwright.data;

import dev.indexwright.data.table.Row;
import dev.indexwright.data.table.Table;
import dev.indexwright.problem.Problems;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;

/** Reads and checks the prices table. */
final class PricesReader {

    private static final long MEMORY_BUDGET = 64L << 20;
    private static final int MOST_CONFLICTS_TRACED = 100;

    private PricesReader() {}

    private interface PriceRows {
        void accept(Row row, LocalDate day, int bond, double price);
    }

    static Prices read(Table table, Bonds bonds, Problems problems) {
        PriceSpool spool = new PriceSpool(MEMORY_BUDGET);
        UnknownBonds unknown = new UnknownBonds(bonds);
        scan(table, unknown, problems, (row, day, bond, price) -> spool.add(day, bond, price));
        unknown.report(table, problems);
        Prices prices = new Prices(spool, bonds.count(), table.location());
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

    private static void scan(Table table, UnknownBonds ids, Problems problems, PriceRows rows) {
        table.read(problems, header -> {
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
                        rows.accept(row, day, bond, value);
                    }
                }
            };
        });
    }

    /** Reads the table again to find the lines, which are too many to remember for every price. */
    private static void trace(Set<Prices.Conflict> conflicts, Table table, Bonds bonds, Problems problems) {
        UniqueRows<Prices.Conflict> seen = new UniqueRows<>();
        scan(table, new UnknownBonds(bonds), new Problems(), (row, day, bond, price) -> {
            Prices.Conflict key = new Prices.Conflict(day, bond);
            if (conflicts.contains(key)) {
                problems.check(() -> seen.isNew(
                        key, Numbers.exact(price), row, () -> "the price of " + bonds.id(bond) + " on " + day));
            }
        });
    }
}

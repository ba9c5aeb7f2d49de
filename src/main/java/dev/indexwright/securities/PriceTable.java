package dev.indexwright.securities;

import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Layout;
import dev.indexwright.table.Quotes;
import dev.indexwright.table.Table;
import dev.indexwright.table.TableFormat;
import dev.indexwright.universe.MarketHistory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;

/**
 * The table of prices. Close it to free the temporary files that a long history uses.
 *
 * @param others by name, the other columns that are read and that the table has
 */
public record PriceTable(Prices prices, Map<String, Prices> others) implements AutoCloseable {
    public static final String NAME = "prices";

    /** The other columns are those that formulas or settings read. */
    public static PriceTable read(Table table, List<String> columns, Securities<?> securities, Problems problems) {
        Prices prices = PricesReader.prices(table, securities, problems);
        Map<String, Prices> others = new HashMap<>();
        columns.forEach(column -> problems.check(() -> PricesReader.other(column, table, securities, problems)
                .ifPresent(values -> others.put(column, values))));
        return new PriceTable(prices, Map.copyOf(others));
    }

    /** Every id that the table has. Faults are left for {@link #read} to report. */
    public static SortedSet<String> ids(Table table) {
        SortedSet<String> ids = new ConcurrentSkipListSet<>();
        table.read(
                new Problems(),
                header -> {
                    header.require();
                    int id = header.column("id");
                    return row -> ids.add(row.requiredText(id));
                },
                new Quotes() {
                    @Override
                    public String column() {
                        return MarketHistory.PRICE;
                    }

                    @Override
                    public int key(String id) {
                        ids.add(id);
                        return 0;
                    }

                    @Override
                    public void accept(int day, int key, double value) {}

                    @Override
                    public void unknown(String id, Location location) {}
                });
        return ids;
    }

    /** With a kind's own columns of ids and of prices. */
    public static Layout layout(Column id, Column price, List<String> others) {
        return Layout.of(
                        NAME,
                        Stream.concat(
                                        Stream.of(
                                                Column.needed("date", ColumnType.DATE, ExportHeadings.DAY), id, price),
                                        others.stream().map(name -> Column.optional(name, ColumnType.AMOUNT, "")))
                                .toArray(Column[]::new))
                .in(Layout.Form.BY_ID);
    }

    public static TableFormat format(Layout layout) {
        return TableFormat.of(
                layout,
                TableFormat.Trait.DAILY,
                TableFormat.Trait.QUOTES,
                TableFormat.Trait.SPARSE,
                TableFormat.Trait.CARRIED);
    }

    @Override
    public void close() {
        prices.close();
        others.values().forEach(Prices::close);
    }
}

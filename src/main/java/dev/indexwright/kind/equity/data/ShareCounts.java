package dev.indexwright.kind.equity.data;

import dev.indexwright.securities.SecurityRecords;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The shares table. */
public final class ShareCounts {
    /**
     * A stock's shares and float from one day on.
     *
     * @param countedOn the day in whose units the shares are, which is earlier than the date if the row gives only a float
     * @param shares NaN if no row has given any yet
     */
    public record Count(LocalDate date, int stock, LocalDate countedOn, double shares, double freeFloat) {}

    private record StockDay(int stock, LocalDate day) {}

    private final List<Count> all = new ArrayList<>();
    private final List<List<Count>> byStock;

    /** An empty cell leaves the stock's last value in force. A stock with no float given is all free. */
    private ShareCounts(List<Count> rows, int stocks) {
        this.byStock =
                Stream.<List<Count>>generate(ArrayList::new).limit(stocks).toList();
        rows.sort(Comparator.comparing(Count::date).thenComparingInt(Count::stock));
        for (Count row : rows) {
            Count last =
                    on(row.stock(), row.date()).orElse(new Count(row.date(), row.stock(), row.date(), Double.NaN, 1));
            Count counted = Double.isNaN(row.shares()) ? last : row;
            Count whole = new Count(
                    row.date(),
                    row.stock(),
                    counted.countedOn(),
                    counted.shares(),
                    (Double.isNaN(row.freeFloat()) ? last : row).freeFloat());
            all.add(whole);
            byStock.get(row.stock()).add(whole);
        }
    }

    static ShareCounts read(SecurityRecords tables) {
        List<Count> rows = new ArrayList<>();
        UniqueRows<StockDay> seen = new UniqueRows<>();
        tables.read(EquityTables.SHARES, header -> {
            header.require();
            header.warnOfSlips(tables.problems());
            int shares = header.column("shares");
            int free = header.column("float");
            return (row, stock) -> {
                LocalDate day = row.date(header.column("date"));
                Count count = new Count(
                        day,
                        stock,
                        day,
                        row.isEmpty(shares) ? Double.NaN : row.nonNegative(shares),
                        row.isEmpty(free) ? Double.NaN : row.nonNegative(free));
                if (count.freeFloat() > 1) {
                    throw row.error(
                            free,
                            "must be at most 1",
                            "write 0.85 or 85%; "
                                    + header.advice("if the column is in percent, say so", "scale: {float: 0.01}"));
                }
                String terms = Numbers.exact(count.shares())
                        + (row.isEmpty(free) ? "" : " with a float of " + Numbers.exact(count.freeFloat()));
                if (!terms.isEmpty()
                        && seen.isNew(
                                new StockDay(stock, day),
                                terms,
                                row,
                                () -> "the share count of " + row.text(header.column("id")) + " on " + day)) {
                    rows.add(count);
                }
            };
        });
        return new ShareCounts(rows, tables.securities().count());
    }

    /** The row in force on a day. */
    public Optional<Count> on(int stock, LocalDate day) {
        int known = DatedRows.countThrough(byStock.get(stock), Count::date, day);
        return known == 0 ? Optional.empty() : Optional.of(byStock.get(stock).get(known - 1));
    }

    /** The stock's first row that gives a number of shares. */
    public Optional<Count> first(int stock) {
        return byStock.get(stock).stream()
                .filter(row -> !Double.isNaN(row.shares()))
                .findFirst();
    }

    /** Those that come into force after one day, up to and including another. */
    public List<Count> between(LocalDate after, LocalDate last) {
        return DatedRows.between(all, Count::date, after, last);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }
}

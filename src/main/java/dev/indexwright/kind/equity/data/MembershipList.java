package dev.indexwright.kind.equity.data;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.securities.SecurityRecords;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The membership table: a list of stocks that someone else decides. */
public final class MembershipList {
    static final MembershipList NONE = new MembershipList(List.of());

    /**
     * One row.
     *
     * @param date the first day that reflects it, which is never before it was known
     * @param price at which a stock leaves; NaN for its previous close
     * @param asOf when it became known; {@link LocalDate#MIN} if the row does not say
     */
    public record Change(LocalDate date, int stock, boolean adds, double price, LocalDate asOf, Location location) {}

    private record StockDay(int stock, LocalDate day) {}

    private final List<Change> all;
    private final Map<Integer, List<Change>> byStock;

    private MembershipList(List<Change> rows) {
        this.all = rows.stream()
                .sorted(Comparator.comparing(Change::date)
                        .thenComparing(Change::adds)
                        .thenComparingInt(Change::stock))
                .toList();
        this.byStock = all.stream().collect(Collectors.groupingBy(Change::stock));
    }

    /** A stock that the securities table lacks is an error, for the list says that it must be held. */
    static MembershipList read(SecurityRecords tables) {
        List<Change> rows = new ArrayList<>();
        UniqueRows<StockDay> seen = new UniqueRows<>();
        Problems problems = tables.problems();
        boolean echoes = problems.hasErrors();
        problems.check(() -> tables.folder().require(EquityTables.MEMBERSHIP).read(problems, header -> {
            header.require();
            header.warnOfSlips(problems);
            return row -> {
                String id = row.requiredText(header.column("id"));
                Change change = change(header, row, tables.securities().number(id));
                if (change.stock() < 0 && !echoes) {
                    throw new InputException(
                            row.location(),
                            tables.securities().lacks(id),
                            tables.securities().hint(id));
                }
                String terms = (change.adds() ? "add" : "remove")
                        + (Double.isNaN(change.price()) ? "" : " at " + Numbers.exact(change.price()));
                if (change.stock() >= 0
                        && seen.isNew(
                                new StockDay(change.stock(), change.date()),
                                terms,
                                row,
                                () -> "the change to " + id + " on " + change.date())) {
                    rows.add(change);
                }
            };
        }));
        return new MembershipList(rows);
    }

    private static Change change(Header header, Row row, int stock) {
        int price = header.column("price");
        boolean adds = isAddition(row, header.column("change"));
        if (adds && !row.isEmpty(price)) {
            throw row.error(price, "does not go with an addition", "a stock joins at its previous close");
        }
        LocalDate known = row.isEmpty(header.column("as_of")) ? LocalDate.MIN : row.date(header.column("as_of"));
        return new Change(
                Collections.max(List.of(row.date(header.column("date")), known)),
                stock,
                adds,
                row.isEmpty(price) ? Double.NaN : row.nonNegative(price),
                known,
                row.location());
    }

    static boolean isAddition(Row row, int column) {
        return switch (row.requiredText(column).toLowerCase(Locale.ROOT)) {
            case "add", "added", "addition" -> true;
            case "remove", "removed", "removal", "delete", "deleted", "deletion" -> false;
            default -> throw row.unknownValue(column, "is not a change to the list", "write add or remove");
        };
    }

    /** Whether a stock is on the list on a day, by what is known at the close of another. */
    public boolean has(int stock, LocalDate day, LocalDate known) {
        boolean listed = false;
        for (Change change : byStock.getOrDefault(stock, List.of())) {
            if (!change.date().isAfter(day) && !change.asOf().isAfter(known)) {
                listed = change.adds();
            }
        }
        return listed;
    }

    /** Those that take effect after one day, up to and including another. On each date, the removals come first. */
    public List<Change> between(LocalDate after, LocalDate last) {
        return DatedRows.between(all, Change::date, after, last);
    }
}

package dev.indexwright.kind.futures.data;

import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Header;
import dev.indexwright.table.Layout;
import dev.indexwright.table.Row;
import dev.indexwright.table.TableFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** The tables of a futures index. */
public final class FuturesTables {
    private static final Column ROOT = Column.needed("root", ColumnType.TEXT, "product, product code, root symbol");
    private static final Column CONTRACT = Column.needed("contract", ColumnType.TEXT, "contract month, delivery month");

    static final Layout FUTURES = Layout.of(
            "futures",
            Column.needed("date", ColumnType.DATE, ExportHeadings.DAY),
            ROOT,
            CONTRACT,
            Column.needed("price", ColumnType.AMOUNT, "settle, settlement, settlement price, px settle"));

    static final Layout CONTRACTS = Layout.of(
            "contracts",
            ROOT,
            CONTRACT,
            Column.needed("expiry", ColumnType.DATE, ExportHeadings.EXPIRY + ", last trade date, last trading day"),
            Column.optional("first_notice", ColumnType.DATE, "first notice date, first notice day"));

    public static final List<TableFormat> FORMATS = List.of(
            cleaned(
                    TableFormat.of(FUTURES, TableFormat.Trait.DAILY, TableFormat.Trait.SPARSE, TableFormat.Trait.MAIN),
                    "date"),
            cleaned(TableFormat.of(CONTRACTS), "expiry"));

    private FuturesTables() {}

    private static TableFormat cleaned(TableFormat format, String dateColumn) {
        return format.cleaning("root", (header, row, column) -> row.text(column).toUpperCase(Locale.ROOT))
                .cleaning(
                        "contract",
                        (header, row, column) -> contract(header, row, row.date(header.column(dateColumn)))
                                .month()
                                .toString());
    }

    /** The day is one on which it trades. */
    static Contract contract(Header header, Row row, LocalDate day) {
        String root = row.requiredText(header.column("root")).toUpperCase(Locale.ROOT);
        int column = header.column("contract");
        Contract contract = Contract.parse(row.requiredText(column), day)
                .orElseThrow(() -> row.error(column, "is not a contract", Contract.FORMS));
        if (!contract.root().isEmpty() && !contract.root().equals(root)) {
            throw row.error(column, "is not a contract of the row's root, " + root, "");
        }
        return new Contract(root, contract.month());
    }
}

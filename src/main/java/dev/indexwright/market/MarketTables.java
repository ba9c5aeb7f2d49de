package dev.indexwright.market;

import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Layout;
import dev.indexwright.table.TableFormat;
import java.util.List;
import java.util.Locale;

/** The tables that any kind of index may read. */
public final class MarketTables {
    public static final Layout FX = Layout.of(
                    "fx",
                    Column.needed("date", ColumnType.DATE, ExportHeadings.DAY),
                    Column.needed("currency", ColumnType.WORD, ExportHeadings.CURRENCY),
                    Column.needed(
                            "rate",
                            ColumnType.AMOUNT,
                            ExportHeadings.LAST + ", fx rate, exchange rate, spot, spot rate, price"),
                    Column.optional("forward_1m", ColumnType.AMOUNT, "1m forward"))
            .in(Layout.Form.BY_CURRENCY);
    public static final Layout REDENOMINATIONS = Layout.of(
            "redenominations",
            Column.needed("date", ColumnType.DATE, "effective date"),
            Column.needed("currency", ColumnType.WORD, "old currency"),
            Column.needed("new_currency", ColumnType.WORD, ""),
            Column.needed("factor", ColumnType.AMOUNT, "conversion rate"));
    public static final Layout SERIES = new Layout(
            "series",
            List.of(
                    Column.needed("date", ColumnType.DATE, ExportHeadings.DAY + ", month end date"),
                    Column.optional("id", ColumnType.TEXT, "ticker, symbol, series, series id"),
                    Column.optional(
                            "value",
                            ColumnType.PERCENT,
                            ExportHeadings.LAST + ", level, index level, price, nav, nav per share, obs value")),
            ColumnType.PERCENT,
            Layout.Form.PLAIN);

    public static final TableFormat FX_FORMAT = TableFormat.of(FX, TableFormat.Trait.DAILY, TableFormat.Trait.SPARSE)
            .cleaning("currency", (header, row, column) -> row.text(column).toUpperCase(Locale.ROOT));
    public static final TableFormat SERIES_FORMAT =
            TableFormat.of(SERIES, TableFormat.Trait.DAILY, TableFormat.Trait.MAIN);

    private MarketTables() {}
}

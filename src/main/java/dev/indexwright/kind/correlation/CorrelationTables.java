package dev.indexwright.kind.correlation;

import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Layout;
import dev.indexwright.table.TableFormat;
import java.util.List;

/** The tables of a correlation study, beside the series. */
public final class CorrelationTables {
    static final Layout IMPLIED = Layout.of(
            "implied",
            Column.needed("date", ColumnType.DATE, ExportHeadings.DAY),
            Column.needed("pair", ColumnType.TEXT, ""),
            Column.needed("expiry", ColumnType.DATE, ExportHeadings.EXPIRY),
            Column.optional("correlation", ColumnType.PERCENT, "implied correlation"),
            Column.optional("vol_a", ColumnType.PERCENT, ""),
            Column.optional("vol_b", ColumnType.PERCENT, ""),
            Column.optional("basket_vol", ColumnType.PERCENT, ""),
            Column.optional("cvc", ColumnType.PERCENT, ""),
            Column.optional("pvp", ColumnType.PERCENT, ""),
            Column.optional("quanto_forward", ColumnType.AMOUNT, ""),
            Column.optional("forward", ColumnType.AMOUNT, ""),
            Column.optional("rate", ColumnType.PERCENT, "interest rate"));
    static final Layout ASSETS = Layout.of(
            "assets",
            Column.needed("id", ColumnType.TEXT, "ticker, symbol"),
            Column.needed("currency", ColumnType.WORD, ExportHeadings.CURRENCY),
            Column.needed("region", ColumnType.TEXT, ""),
            Column.needed("sector", ColumnType.TEXT, ""));

    static final List<TableFormat> FORMATS =
            List.of(TableFormat.of(IMPLIED, TableFormat.Trait.DAILY), TableFormat.of(ASSETS));

    private CorrelationTables() {}
}

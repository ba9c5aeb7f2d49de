package dev.indexwright.kind.volatility;

import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Layout;
import dev.indexwright.table.TableFormat;
import java.util.List;

/** The tables of an implied volatility index. */
public final class OptionTables {
    private static final String UNDERLYING = "underlying symbol, underlier";
    static final Layout OPTIONS = Layout.of(
            "options",
            Column.needed("date", ColumnType.MOMENT, ExportHeadings.DAY + ", quote datetime"),
            Column.needed("underlying", ColumnType.TEXT, UNDERLYING),
            Column.needed("expiry", ColumnType.MOMENT, ExportHeadings.EXPIRY),
            Column.needed("strike", ColumnType.AMOUNT, "strike price"),
            Column.needed("type", ColumnType.WORD, "option type, put/call, call/put, cp flag"),
            Column.optional("price", ColumnType.AMOUNT, "mid, mid price"),
            Column.optional("bid", ColumnType.AMOUNT, "bid price, best bid"),
            Column.optional("ask", ColumnType.AMOUNT, "ask price, offer, best offer"),
            Column.optional("delta", ColumnType.FRACTION, ""));
    static final Layout FORWARDS = Layout.of(
            "forwards",
            Column.needed("date", ColumnType.MOMENT, ExportHeadings.DAY),
            Column.needed("underlying", ColumnType.TEXT, UNDERLYING),
            Column.needed("expiry", ColumnType.MOMENT, ExportHeadings.EXPIRY),
            Column.optional("forward", ColumnType.AMOUNT, "forward price"),
            Column.optional("annuity", ColumnType.AMOUNT, "rpv01, risky annuity"),
            Column.optional("discount", ColumnType.FRACTION, "discount factor"),
            Column.optional("rate", ColumnType.PERCENT, "interest rate"));

    static final List<TableFormat> FORMATS = List.of(
            TableFormat.of(OPTIONS, TableFormat.Trait.DAILY, TableFormat.Trait.QUOTES, TableFormat.Trait.MAIN)
                    .cleaning(
                            "type",
                            (header, row, column) ->
                                    OptionData.type(row, column).keyword()),
            TableFormat.of(FORWARDS, TableFormat.Trait.DAILY));

    private OptionTables() {}
}

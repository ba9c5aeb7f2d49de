package dev.indexwright.kind.equity.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.Fields;
import dev.indexwright.securities.PriceTable;
import dev.indexwright.securities.SecurityCells;
import dev.indexwright.securities.SecurityFields;
import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Layout;
import dev.indexwright.table.TableFormat;
import java.util.List;
import java.util.Map;

/** The columns of the equity tables, and what exports call them. */
public final class EquityTables {
    private static final String STOCK = "ticker, symbol, " + ExportHeadings.SECURITY;
    private static final Column ID = Column.needed("id", ColumnType.ID, STOCK);
    private static final Map<String, String> SYNONYMS = Map.of(
            "id",
            STOCK,
            "name",
            "security, security name, description",
            "currency",
            ExportHeadings.CURRENCY + ", local currency, market currency",
            "country",
            "country code",
            "sector",
            "gics sector");

    static final Layout SHARES = Layout.of(
                    "shares",
                    Column.needed("date", ColumnType.DATE, ExportHeadings.DAY),
                    ID,
                    Column.needed("shares", ColumnType.AMOUNT, "shares outstanding, share count, shares held"),
                    Column.optional("float", ColumnType.FRACTION, "free float, float factor, iwf"))
            .in(Layout.Form.BY_ID);
    static final Layout ACTIONS = Layout.of(
            "actions",
            Column.needed("date", ColumnType.DATE, "ex date, ex dividend date"),
            ID,
            Column.needed("action", ColumnType.WORD, "action type, event"),
            Column.needed("value", ColumnType.AMOUNT, "amount"),
            Column.optional("new_id", ColumnType.ID, "new ticker"),
            Column.optional("price", ColumnType.AMOUNT, "subscription price"));
    static final Layout MEMBERSHIP = Layout.of(
            "membership",
            Column.needed("date", ColumnType.DATE, "effective date"),
            ID,
            Column.needed("change", ColumnType.WORD, ""),
            Column.optional("price", ColumnType.AMOUNT, ""),
            Column.optional("as_of", ColumnType.DATE, "announcement date"));

    private EquityTables() {}

    /** The tables that an equity index reads, with a methodology's own columns. */
    public static List<TableFormat> formats(EquityData.Conventions conventions) {
        return List.of(
                new SecurityCells().format(securities(conventions.fields()), conventions.fields()),
                PriceTable.format(prices(conventions)),
                TableFormat.of(SHARES),
                TableFormat.of(ACTIONS)
                        .cleaning(
                                "action",
                                (header, row, column) ->
                                        ActionsReader.type(row, column).keyword()),
                TableFormat.of(MEMBERSHIP)
                        .cleaning(
                                "change",
                                (header, row, column) -> MembershipList.isAddition(row, column) ? "add" : "remove"));
    }

    static Layout prices(EquityData.Conventions conventions) {
        return PriceTable.layout(
                ID,
                Column.needed(
                        "price",
                        ColumnType.AMOUNT,
                        ExportHeadings.LAST + (conventions.adjusted() ? ", adj close, adjusted close" : "")),
                conventions.daily());
    }

    static Layout securities(Fields fields) {
        return new Layout(
                "securities",
                fields.all().stream()
                        .map(field -> new Column(
                                field.name(),
                                type(field),
                                EquityData.REQUIRED.contains(field),
                                Column.split(SYNONYMS.getOrDefault(field.name(), ""))))
                        .toList(),
                ColumnType.TEXT,
                Layout.Form.OWN_FIELDS);
    }

    private static ColumnType type(Field field) {
        if (field.equals(SecurityFields.ID) || field.equals(StockFields.REPLACES)) {
            return ColumnType.ID;
        }
        return field.equals(SecurityFields.CURRENCY) ? ColumnType.WORD : SecurityCells.columnType(field);
    }
}

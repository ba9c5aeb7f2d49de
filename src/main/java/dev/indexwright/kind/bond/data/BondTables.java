package dev.indexwright.kind.bond.data;

import static dev.indexwright.table.ColumnType.ID;
import static dev.indexwright.table.ColumnType.TEXT;
import static dev.indexwright.table.ColumnType.WORD;

import dev.indexwright.committee.CommitteeTable;
import dev.indexwright.field.Field;
import dev.indexwright.field.Fields;
import dev.indexwright.market.MarketTables;
import dev.indexwright.securities.MembersTable;
import dev.indexwright.securities.PriceTable;
import dev.indexwright.securities.SecurityCells;
import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Layout;
import dev.indexwright.table.TableFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The columns of the bond tables, and what exports call them. A synonym is listed only where it can mean nothing else. */
public final class BondTables {

    private static final String COUPON = "coupon rate, cpn, interest rate";

    private static final Map<String, String> BOND_SYNONYMS = Map.ofEntries(
            Map.entry("id", ExportHeadings.SECURITY),
            Map.entry("name", "description, security name, security description, bond name"),
            Map.entry("currency", ExportHeadings.CURRENCY),
            Map.entry("coupon", COUPON),
            Map.entry("coupon_type", "cpn typ, cpn type"),
            Map.entry("frequency", "coupon frequency, payment frequency, interest frequency, cpn freq, freq"),
            Map.entry("day_count", "day count convention, day count basis, day cnt des"),
            Map.entry("issue_date", "issue dt, issued, issuance date, date of issue"),
            Map.entry("maturity", "maturity date, final maturity, redemption date"),
            Map.entry(
                    "par",
                    "par amount, par value, par outstanding, amount outstanding, amt outstanding, outstanding amount, face amount"),
            Map.entry("issuer", "issuer name"),
            Map.entry("country", "country code, issuer country"),
            Map.entry("state", "state code, issuer state"),
            Map.entry("dated_date", "accrual date, interest accrual date, int acc dt"),
            Map.entry("first_coupon_date", "first coupon, first cpn dt"),
            Map.entry("first_call_date", "first call, first call dt"),
            Map.entry("rating_sp", "S&P, S&P rating, rating S&P, ratings S&P, rtg sp"),
            Map.entry("rating_moodys", "Moody's, Moody, Moody's rating, Moody rating, ratings Moody's, rtg moody"),
            Map.entry("rating_fitch", "Fitch, Fitch rating, ratings Fitch, rtg fitch"));

    /** Free text in which NA is no name, but how R writes an empty cell. */
    private static final Set<String> NEVER_NA = Set.of(
            "currency", "coupon_dates", "ex_coupon", "calendar", "issue_group", "reference_rate", "inflation_index");

    static final Layout COUPONS = Layout.of(
            "coupons",
            Column.needed("id", ColumnType.ID, ExportHeadings.SECURITY),
            Column.needed("from", ColumnType.DATE, "from date, start date, effective date"),
            Column.needed("coupon", ColumnType.COUPON, COUPON + ", rate"));
    static final Layout REDEMPTIONS = Layout.of(
            "redemptions",
            Column.needed("id", ColumnType.ID, ExportHeadings.SECURITY),
            Column.needed("date", ColumnType.DATE, "redemption date, payment date"),
            Column.needed("fraction", ColumnType.FRACTION, ""),
            Column.needed("price", ColumnType.BOND_PRICE, "redemption price"),
            Column.optional("as_of", ColumnType.DATE, "notice date, announcement date"));

    private BondTables() {}

    /** The tables that a bond index reads, with a methodology's own columns. */
    public static List<TableFormat> formats(BondData.Conventions conventions) {
        return List.of(
                new BondCells(conventions.calendarNames()).format(bonds(conventions.fields()), conventions.fields()),
                PriceTable.format(prices(conventions.daily())),
                MarketTables.FX_FORMAT,
                TableFormat.of(COUPONS),
                TableFormat.of(REDEMPTIONS),
                TableFormat.of(MembersTable.LAYOUT),
                CommitteeTable.FORMAT);
    }

    /** With the other columns that formulas read. */
    static Layout prices(List<String> daily) {
        return PriceTable.layout(
                Column.needed("id", ColumnType.ID, ExportHeadings.SECURITY),
                Column.needed(
                        "price",
                        ColumnType.BOND_PRICE,
                        ExportHeadings.LAST + ", clean price, evaluated price, bond price"),
                daily);
    }

    static Layout bonds(Fields fields) {
        return new Layout(
                "bonds",
                fields.all().stream()
                        .map(field -> new Column(
                                field.name(),
                                type(field),
                                BondFields.CORE.contains(field),
                                Column.split(BOND_SYNONYMS.getOrDefault(field.name(), ""))))
                        .toList(),
                TEXT,
                Layout.Form.OWN_FIELDS);
    }

    private static ColumnType type(Field field) {
        if (field.equals(BondFields.ID) || field.equals(BondFields.REPLACES)) {
            return ID;
        }
        if (field.equals(BondFields.CALL_PRICE)) {
            return ColumnType.BOND_PRICE;
        }
        if (List.of(BondFields.COUPON, BondFields.RATE_FLOOR, BondFields.RATE_CAP)
                .contains(field)) {
            return ColumnType.COUPON;
        }
        return NEVER_NA.contains(field.name()) ? WORD : SecurityCells.columnType(field);
    }
}

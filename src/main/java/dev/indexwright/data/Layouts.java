package dev.indexwright.data;

import static dev.indexwright.data.table.ColumnType.AMOUNT;
import static dev.indexwright.data.table.ColumnType.DATE;
import static dev.indexwright.data.table.ColumnType.FRACTION;
import static dev.indexwright.data.table.ColumnType.ID;
import static dev.indexwright.data.table.ColumnType.MOMENT;
import static dev.indexwright.data.table.ColumnType.PERCENT;
import static dev.indexwright.data.table.ColumnType.TEXT;
import static dev.indexwright.data.table.ColumnType.WORD;

import dev.indexwright.data.table.Column;
import dev.indexwright.data.table.ColumnType;
import dev.indexwright.data.table.Layout;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The columns of each table, and what exports call them. A synonym is listed only where it can mean nothing else. */
public final class Layouts {

    private static final String DAY = "as of, as of date, observation date, effective date, price date, pricing date,"
            + " trade date, quote date, valuation date, business date, dates, datetime, timestamp, datum, fecha";
    private static final String SECURITY =
            "cusip, isin, sedol, figi, identifier, security id, bond id, id cusip, id isin";
    private static final String LAST = "close, close/last, closing price, last, last price, px last, dernier, zuletzt";
    private static final String CURRENCY = "ccy, crncy, currency code";
    private static final String COUPON = "coupon rate, cpn, interest rate";
    private static final String EXPIRY = "expiration, expiration date, expiry date";
    private static final String UNDERLYING = "underlying symbol, underlier";

    private static final Map<String, String> BOND_SYNONYMS = Map.ofEntries(
            Map.entry("id", SECURITY),
            Map.entry("name", "description, security name, security description, bond name"),
            Map.entry("currency", CURRENCY),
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
    private static final Set<String> NEVER_NA =
            Set.of("currency", "coupon_dates", "ex_coupon", "calendar", "issue_group");

    static final Layout PRICES = layout(
            "prices",
            needed("date", DATE, DAY),
            needed("id", ID, SECURITY),
            needed("price", PERCENT, LAST + ", clean price, evaluated price, bond price"));
    static final Layout FX = layout(
            "fx",
            needed("date", DATE, DAY),
            needed("currency", WORD, CURRENCY),
            needed("rate", AMOUNT, LAST + ", fx rate, exchange rate, spot, spot rate, price"),
            optional("forward_1m", AMOUNT, "1m forward"));
    static final Layout COUPONS = layout(
            "coupons",
            needed("id", ID, SECURITY),
            needed("from", DATE, "from date, start date, effective date"),
            needed("coupon", PERCENT, COUPON + ", rate"));
    static final Layout REDEMPTIONS = layout(
            "redemptions",
            needed("id", ID, SECURITY),
            needed("date", DATE, "redemption date, payment date"),
            needed("fraction", FRACTION, ""),
            needed("price", PERCENT, "redemption price"),
            optional("as_of", DATE, "notice date, announcement date"));

    static final Layout REDENOMINATIONS = layout(
            "redenominations",
            needed("date", DATE, "effective date"),
            needed("currency", WORD, "old currency"),
            needed("new_currency", WORD, ""),
            needed("factor", AMOUNT, "conversion rate"));
    static final Layout MEMBERS = layout("members", needed("id", ID, SECURITY), optional("index", WORD, "index id"));
    static final Layout COMMITTEE = layout(
            "committee",
            needed("date", DATE, "effective date"),
            needed("action", WORD, "decision"),
            needed("by", TEXT, "decided by, approved by"),
            needed("reason", TEXT, "rationale"),
            optional("index", WORD, "index id"),
            optional("id", ID, SECURITY),
            optional("value", WORD, ""),
            optional("until", DATE, "end date"));
    static final Layout SERIES = new Layout(
            "series",
            List.of(
                    needed("date", DATE, DAY + ", month end date"),
                    optional("id", TEXT, "ticker, symbol, series, series id"),
                    optional("value", PERCENT, LAST + ", level, index level, price, nav, nav per share, obs value")),
            PERCENT);
    static final Layout OPTIONS = layout(
            "options",
            needed("date", MOMENT, DAY + ", quote datetime"),
            needed("underlying", TEXT, UNDERLYING),
            needed("expiry", MOMENT, EXPIRY),
            needed("strike", AMOUNT, "strike price"),
            needed("type", WORD, "option type, put/call, call/put, cp flag"),
            optional("price", AMOUNT, "mid, mid price"),
            optional("bid", AMOUNT, "bid price, best bid"),
            optional("ask", AMOUNT, "ask price, offer, best offer"),
            optional("delta", FRACTION, ""));
    static final Layout FORWARDS = layout(
            "forwards",
            needed("date", MOMENT, DAY),
            needed("underlying", TEXT, UNDERLYING),
            needed("expiry", MOMENT, EXPIRY),
            optional("forward", AMOUNT, "forward price"),
            optional("annuity", AMOUNT, "rpv01, risky annuity"),
            optional("discount", FRACTION, "discount factor"),
            optional("rate", PERCENT, "interest rate"));
    static final Layout IMPLIED = layout(
            "implied",
            needed("date", DATE, DAY),
            needed("pair", TEXT, ""),
            needed("expiry", DATE, EXPIRY),
            optional("correlation", PERCENT, "implied correlation"),
            optional("vol_a", PERCENT, ""),
            optional("vol_b", PERCENT, ""),
            optional("basket_vol", PERCENT, ""),
            optional("cvc", PERCENT, ""),
            optional("pvp", PERCENT, ""),
            optional("quanto_forward", AMOUNT, ""),
            optional("forward", AMOUNT, ""),
            optional("rate", PERCENT, "interest rate"));
    static final Layout ASSETS = layout(
            "assets",
            needed("id", TEXT, "ticker, symbol"),
            needed("currency", WORD, CURRENCY),
            needed("region", TEXT, ""),
            needed("sector", TEXT, ""));

    private Layouts() {}

    /** In the order of {@link DataFolder#TABLES}. */
    static List<Layout> all(BondFields fields) {
        return List.of(
                bonds(fields),
                PRICES,
                FX,
                COUPONS,
                REDEMPTIONS,
                MEMBERS,
                COMMITTEE,
                SERIES,
                OPTIONS,
                FORWARDS,
                IMPLIED,
                ASSETS,
                REDENOMINATIONS);
    }

    static Layout bonds(BondFields fields) {
        return new Layout(
                "bonds",
                fields.all().stream()
                        .map(field -> new Column(
                                field.name(),
                                type(field),
                                BondFields.CORE.contains(field),
                                split(BOND_SYNONYMS.getOrDefault(field.name(), ""))))
                        .toList(),
                TEXT);
    }

    private static ColumnType type(Field field) {
        if (field.equals(BondFields.ID) || field.equals(BondFields.REPLACES)) {
            return ID;
        }
        return switch (field.type()) {
            case TEXT -> field.values().isEmpty() && !NEVER_NA.contains(field.name()) ? TEXT : WORD;
            case NUMBER -> field.equals(BondFields.COUPON) || field.equals(BondFields.CALL_PRICE) ? PERCENT : AMOUNT;
            case DATE -> DATE;
            case FLAG -> ColumnType.FLAG;
            case RATING -> WORD;
        };
    }

    private static Layout layout(String name, Column... columns) {
        return new Layout(name, List.of(columns), TEXT);
    }

    private static Column needed(String name, ColumnType type, String synonyms) {
        return new Column(name, type, true, split(synonyms));
    }

    private static Column optional(String name, ColumnType type, String synonyms) {
        return new Column(name, type, false, split(synonyms));
    }

    private static List<String> split(String synonyms) {
        return synonyms.isEmpty() ? List.of() : List.of(synonyms.split(", ", -1));
    }
}

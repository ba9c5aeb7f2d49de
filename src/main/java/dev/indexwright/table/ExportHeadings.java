package dev.indexwright.table;

/** What exports call the columns that many tables have. A synonym is listed only where it can mean nothing else. */
public final class ExportHeadings {
    public static final String DAY = "as of, as of date, observation date, effective date, price date, pricing date,"
            + " trade date, quote date, valuation date, business date, close of business date, cob date, dates, datetime, timestamp, datum, fecha";
    public static final String SECURITY =
            "cusip, isin, sedol, figi, identifier, security id, bond id, id cusip, id isin";
    public static final String LAST = "close, close/last, closing price, last, last price, px last, dernier, zuletzt";
    public static final String CURRENCY = "ccy, crncy, currency code";
    public static final String EXPIRY = "expiration, expiration date, expiry date";

    private ExportHeadings() {}
}

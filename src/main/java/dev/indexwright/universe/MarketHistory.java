package dev.indexwright.universe;

import java.time.LocalDate;
import java.util.BitSet;

/** A universe's market data on any day. */
public interface MarketHistory {
    String PRICE = "price";

    /** The securities that have a price on any business day of a span, both ends included. */
    BitSet pricedBetween(LocalDate from, LocalDate to);

    /** Whether the prices table has a column. */
    boolean has(String column);

    /** By security, a column's latest value on or before the day; NaN where there is none. The array must not be changed. */
    double[] daily(String column, LocalDate day);

    /** Units of one currency per unit of another; NaN if the data has no rate by that day. */
    double rate(String from, String to, LocalDate day);
}

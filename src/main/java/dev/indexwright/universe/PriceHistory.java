package dev.indexwright.universe;

/** The prices of a universe as of one day. */
public interface PriceHistory {
    /** The latest on or before the day; NaN if there is none. */
    double price(int security);

    /** Whether it has a price from a day, counted from 1970, up to this history's own. */
    boolean isPricedSince(int security, long epochDay);
}

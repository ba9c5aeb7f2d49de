package dev.indexwright.kind.volatility;

import dev.indexwright.problem.Location;
import dev.indexwright.text.Keyword;
import dev.indexwright.time.Moment;

/**
 * One row of the options table. With only a price, bid and ask are both that price.
 *
 * @param delta as written; NaN if it is not given
 */
public record OptionQuote(
        Moment quoted,
        Moment expiry,
        double strike,
        Type type,
        double bid,
        double ask,
        double delta,
        Location location) {

    /** A payer is a call on the spread, and so a put on the price. */
    public enum Type implements Keyword {
        PAYER,
        RECEIVER,
        CALL,
        PUT
    }

    public double mid() {
        return (bid + ask) / 2;
    }
}

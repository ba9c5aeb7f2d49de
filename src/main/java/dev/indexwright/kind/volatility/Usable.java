package dev.indexwright.kind.volatility;

/** The conclusion that an expiry can be a near or a next term. */
public record Usable(Expiry expiry) {

    public double getDays() {
        return expiry.getDays();
    }
}

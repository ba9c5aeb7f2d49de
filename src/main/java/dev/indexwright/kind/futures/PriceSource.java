package dev.indexwright.kind.futures;

/** Where a contract's price on a day comes from. */
public enum PriceSource {
    OWN,
    CARRIED,
    INTERPOLATED,
    EXTRAPOLATED
}

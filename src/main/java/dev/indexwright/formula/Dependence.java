package dev.indexwright.formula;

/** What a formula's value can change with. */
public enum Dependence {
    /** The security's own row. */
    ROW,
    /** The dates of the rebalancing. */
    DATES,
    /** Market data as of the reference date. */
    MARKET,
    /** Prices or exchange rates, which weights and caps take from the pricing date. */
    PRICING,
    /** The other securities. */
    PEERS,
    /** Who was in the index before this rebalancing. */
    MEMBERSHIP,
    /** What other rules have decided. */
    VERDICTS,
    /** Who is in the index that is being weighted. */
    SELECTION,
    /** What was so at the last rebalancing. */
    MEMORY
}

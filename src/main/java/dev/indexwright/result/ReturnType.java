package dev.indexwright.result;

import dev.indexwright.text.Keyword;

/** What a series of levels measures. */
public enum ReturnType implements Keyword {
    TOTAL,
    PRICE,
    INTEREST,
    /** Over the cost of funding. */
    EXCESS,
    /** A measure, such as a volatility, and not the value of a holding. */
    LEVEL,
    /** Total return, with dividends after withholding tax. */
    NET
}

package dev.indexwright.methodology;

import dev.indexwright.text.Keyword;

/** The kinds of index that the engine can calculate. */
public enum Kind implements Keyword {
    BOND,
    RISK_CONTROL,
    IMPLIED_VOLATILITY,
    CORRELATION
}

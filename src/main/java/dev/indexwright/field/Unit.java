package dev.indexwright.field;

/** What a value stands for, where that changes how rules treat it. */
public enum Unit {
    PLAIN,
    /** A security's id, which is the one text in which case matters. */
    IDENTIFIER,
    /** The code of the currency that the security's sums of money are in. */
    CURRENCY,
    /** A sum in the security's currency. It is never negative, and follows a redenomination. */
    MONEY,
    /** A number that is already in percent. */
    PERCENT,
    /** The day on which a security ends. One that has none lasts longest. */
    END_DATE
}

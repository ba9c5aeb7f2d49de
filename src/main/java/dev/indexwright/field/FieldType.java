package dev.indexwright.field;

import dev.indexwright.text.Keyword;

/** What a column holds. Whatever the type, a value travels as one double, and NaN is the empty cell. */
public enum FieldType implements Keyword {
    /** Held as its code in a {@link Vocabulary}. */
    TEXT,
    NUMBER,
    /** Held as days since 1970. */
    DATE,
    /** Held as 1 or 0. */
    FLAG,
    /** Held as its {@link Rating#quality()}. */
    RATING;

    public boolean isOrdered() {
        return this != TEXT && this != FLAG;
    }
}

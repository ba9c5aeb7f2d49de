package dev.indexwright.condition;

import dev.indexwright.text.Keyword;

/** A comparison. Later dates and better ratings are the greater. */
public enum Operator implements Keyword {
    EQUAL("="),
    NOT_EQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    @Override
    public String keyword() {
        return symbol;
    }

    boolean needsOrder() {
        return this != EQUAL && this != NOT_EQUAL;
    }
}

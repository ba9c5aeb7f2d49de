package dev.indexwright.formula;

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

    /** False if either is empty. */
    public boolean holds(double left, double right) {
        return switch (this) {
            case EQUAL -> left == right;
            case NOT_EQUAL -> left < right || left > right;
            case LESS -> left < right;
            case AT_MOST -> left <= right;
            case GREATER -> left > right;
            case AT_LEAST -> left >= right;
        };
    }

    public boolean needsOrder() {
        return this != EQUAL && this != NOT_EQUAL;
    }

    /** As a rule book would say it of a number. */
    public String words() {
        return switch (this) {
            case EQUAL -> "equal to";
            case NOT_EQUAL -> "other than";
            case LESS -> "less than";
            case AT_MOST -> "at most";
            case GREATER -> "more than";
            case AT_LEAST -> "at least";
        };
    }
}

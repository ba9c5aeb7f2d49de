package dev.indexwright.formula.columns;

import dev.indexwright.formula.Formula;

/** A reason why some securities have no value, and the part of the formula at which it arose. */
public record Gap(Formula at, Cause cause) {
    /** Why. */
    public enum Cause {
        /** A needed cell is empty. */
        LACKING("is empty"),
        /** A series, or a window on one, reaches back before there are values. It is empty like any value, and no fault. */
        NO_HISTORY("has no value yet"),

        DIVISION_BY_ZERO("divides by zero"),
        OUTSIDE_DOMAIN("takes a root or a logarithm of a number that has none"),
        TOO_LARGE("is too large for a number"),
        NO_RATE("needs an exchange rate that the data lacks"),
        MIXED_CURRENCIES("mixes amounts in several currencies, which must each be converted first");

        private final String words;

        Cause(String words) {
            this.words = words;
        }
    }

    public boolean isLack() {
        return cause == Cause.LACKING;
    }

    /** Whether it is only an absence, which {@code coalesce} or {@code is empty} can provide for. */
    boolean isAbsence() {
        return isLack() || cause == Cause.NO_HISTORY;
    }

    @Override
    public String toString() {
        return at.text() + " " + cause.words;
    }
}

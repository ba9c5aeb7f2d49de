package dev.indexwright.text;

import java.util.Locale;
import java.util.Optional;

/** The order of a date's three parts. */
public enum DateOrder {
    DAY_FIRST("dd/MM/yyyy", 0, 1, 2),
    MONTH_FIRST("MM/dd/yyyy", 1, 0, 2),
    YEAR_FIRST("yyyy/MM/dd", 2, 1, 0);

    private final String pattern;
    final int day;
    final int month;
    final int year;

    DateOrder(String pattern, int day, int month, int year) {
        this.pattern = pattern;
        this.day = day;
        this.month = month;
        this.year = year;
    }

    /** From a pattern in any usual notation, such as {@code dd/MM/yyyy} or {@code %m/%d/%y}, or from {@code day-first}. */
    public static Optional<DateOrder> of(String format) {
        String letters = format.toLowerCase(Locale.ROOT)
                .replaceFirst("(?s)^(?:(d)ay|(m)onth|(y)ear).?first$", "$1$2$3")
                .replace("mon", "m")
                .replace('b', 'm')
                .replaceAll("[^a-z]", "");
        if (letters.matches("d|d+m+y.*")) {
            return Optional.of(DAY_FIRST);
        }
        if (letters.matches("m|m+d+y.*")) {
            return Optional.of(MONTH_FIRST);
        }
        return letters.matches("y|y+m+d.*") ? Optional.of(YEAR_FIRST) : Optional.empty();
    }

    public String pattern() {
        return pattern;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

package dev.indexwright.kind.bond.calc;

import dev.indexwright.text.Keyword;

/** How often a bond pays. */
public enum Frequency implements Keyword {
    ANNUAL("1", 1),
    HALF_YEARLY("2", 2),
    QUARTERLY("4", 4),
    MONTHLY("12", 12),
    /** Twenty-six weeks, so always on the same weekday, as in Kenya and Uganda. */
    EVERY_182_DAYS("182 days", 2),
    /** Of a zero-coupon bond. Its yield is compounded twice a year. */
    NEVER("0", 2);

    private final String keyword;
    private final int perYear;

    Frequency(String keyword, int perYear) {
        this.keyword = keyword;
        this.perYear = perYear;
    }

    @Override
    public String keyword() {
        return keyword;
    }

    public int perYear() {
        return perYear;
    }
}

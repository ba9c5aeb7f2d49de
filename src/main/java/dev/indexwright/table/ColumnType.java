package dev.indexwright.table;

import java.util.Locale;
import java.util.Set;

/** What a column holds, which decides how its cells are read. */
public enum ColumnType {
    ID,
    /** Free text, in which {@code NA} may be Namibia. */
    TEXT,
    /** One of a few words, of which {@code NA} is not one. */
    WORD,
    FLAG,
    DATE,
    /** A date that may have a time. */
    MOMENT,
    /** A number with which a percent sign could mean two things. */
    AMOUNT,
    /** A number in percent, or per 100: {@code 5%} is 5. */
    PERCENT,
    /** A bond's price, per 100. It may be in 32nds. */
    BOND_PRICE,
    /** A bond's rate of interest, in percent. */
    COUPON,
    /** {@code 5%} is 0.05. */
    FRACTION;

    private static final Set<String> NEVER_A_VALUE =
            Set.of("n/a", "-", "--", "---", "–", "—", ".", "null", "<na>", "\\n");
    private static final Set<String> ONLY_EVER_A_NAME = Set.of("na", "nan", "nat", "nd", "none", "n.a.", "n.a", "..");

    public boolean isDate() {
        return this == DATE || this == MOMENT;
    }

    public boolean isNumber() {
        return this == AMOUNT || this == FRACTION || isPerHundred();
    }

    boolean isPerHundred() {
        return this == PERCENT || this == BOND_PRICE || this == COUPON;
    }

    /** No true value comes near it, so a mark that would make a cell larger is a decimal mark. */
    double ceiling() {
        return switch (this) {
            case BOND_PRICE -> 10_000;
            case COUPON -> 500;
            default -> Double.POSITIVE_INFINITY;
        };
    }

    /** Whether the text is one of the ways in which exports write an empty cell. */
    boolean meansEmpty(String text) {
        if (text.length() > 4 || text.isEmpty()) {
            return text.isEmpty() || text.startsWith("#N/A");
        }
        char first = text.charAt(0);
        if (Character.isLetterOrDigit(first) && first != 'n' && first != 'N') {
            return false;
        }
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.equals("#n/a")
                || NEVER_A_VALUE.contains(lower)
                || (this != ID && this != TEXT && ONLY_EVER_A_NAME.contains(lower));
    }
}

package dev.indexwright.kind.futures.data;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One delivery month of one futures product.
 *
 * @param root the product's code, in capitals, such as {@code CL}
 */
public record Contract(String root, YearMonth month) {
    /** The exchanges' letters for January to December. */
    public static final String MONTH_CODES = "FGHJKMNQUVXZ";

    public static final String FORMS = "write its month, like 2024-03, H24 or CLH4";

    private static final Pattern BY_NUMBER = Pattern.compile("(?:(\\S+) )?(\\d{4})-?(0[1-9]|1[0-2])(?:-01)?");
    private static final Pattern BY_CODE =
            Pattern.compile("(\\S*?) ?([" + MONTH_CODES + "])(\\d{4}|\\d{1,2})(?: (?:COMDTY|INDEX|CURNCY))?");

    /** An interest rate contract trades for three months past its own. */
    private static final int MONTHS_TRADED_LATE = 4;

    private static final int DECADE = 10;

    /**
     * Empty if the text is no contract. Its root is empty if the text gives none. A year of one or two digits is the first such year in which
     * the contract can still be trading on the day.
     */
    public static Optional<Contract> parse(String text, LocalDate day) {
        String plain = text.strip().toUpperCase(Locale.ROOT);
        Matcher number = BY_NUMBER.matcher(plain);
        if (number.matches()) {
            return Optional.of(new Contract(
                    Objects.toString(number.group(1), ""),
                    YearMonth.of(Integer.parseInt(number.group(2)), Integer.parseInt(number.group(3)))));
        }
        Matcher code = BY_CODE.matcher(plain);
        return code.matches()
                ? Optional.of(
                        new Contract(code.group(1), month(monthOf(code.group(2).charAt(0)), code.group(3), day)))
                : Optional.empty();
    }

    private static YearMonth month(Month month, String digits, LocalDate day) {
        int written = Integer.parseInt(digits);
        if (digits.length() > 2) {
            return YearMonth.of(written, month);
        }
        int cycle = digits.length() == 1 ? DECADE : DECADE * DECADE;
        // Two digits can mean only one year near the day, so a row of a contract that has expired stays its own.
        YearMonth earliest = digits.length() == 1
                ? YearMonth.from(day).minusMonths(MONTHS_TRADED_LATE)
                : YearMonth.from(day).minusYears(cycle / 2);
        YearMonth candidate =
                YearMonth.of(earliest.getYear() + Math.floorMod(written - earliest.getYear(), cycle), month);
        return candidate.isBefore(earliest) ? candidate.plusYears(cycle) : candidate;
    }

    /** For one of the {@link #MONTH_CODES}. */
    public static Month monthOf(char code) {
        return Month.of(MONTH_CODES.indexOf(code) + 1);
    }

    /** Such as {@code CL 2024-03}. */
    @Override
    public String toString() {
        return root + " " + month;
    }
}

package dev.indexwright.kind.bond.data;

import dev.indexwright.time.BusinessCalendar;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the conventions that are written as phrases. Data and methodologies write them the same way. */
public final class ConventionText {

    public static final String EX_COUPON_FORM = "a period such as '10 days' or '7 business days', of at most 90 days";
    public static final String COUPON_DATES_FORM = "a list of months and days such as '02-28 08-31'";

    public static final String SETTLEMENT_FORM =
            "a lag such as '1 day', '2 business days' or 'T+2', of at most 90 days";

    private static final Pattern PERIOD = Pattern.compile("(\\d{1,2}) (business )?days?", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_PERIOD = 90;

    private ConventionText() {}

    /** A number of calendar or business days as written, before a calendar is known. */
    public record Lag(int days, boolean business) {
        public LocalDate after(LocalDate day, BusinessCalendar calendar) {
            return business ? calendar.shift(day, days) : day.plusDays(days);
        }
    }

    /** The market's T+2 is in business days. */
    public static Optional<Lag> settlementLag(String text) {
        return lag(text.replaceFirst("(?i)^T *\\+ *(\\d+)$", "$1 business days"));
    }

    public static Optional<Lag> lag(String text) {
        Matcher matcher = PERIOD.matcher(text);
        return matcher.matches() && Integer.parseInt(matcher.group(1)) <= LONGEST_PERIOD
                ? Optional.of(new Lag(Integer.parseInt(matcher.group(1)), matcher.group(2) != null))
                : Optional.empty();
    }

    public static Optional<List<MonthDay>> couponDates(String text) {
        try {
            return Optional.of(Arrays.stream(text.split("[ ,;]+", -1))
                    .map(day -> MonthDay.parse("--" + day))
                    .distinct()
                    .sorted()
                    .toList());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}

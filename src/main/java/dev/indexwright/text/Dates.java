package dev.indexwright.text;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;

/** Reads dates and the names of months and weekdays. */
public final class Dates {

    private static final String ISO = "0000-00-00";

    private Dates() {}

    /** Whether the text has the shape of a date, even of one that does not exist. */
    public static boolean looksIso(String text) {
        boolean alike = text.length() == ISO.length();
        for (int i = 0; alike && i < ISO.length(); i++) {
            char c = text.charAt(i);
            alike = ISO.charAt(i) == '-' ? c == '-' : c >= '0' && c <= '9';
        }
        return alike && text.charAt(0) != '0';
    }

    public static Optional<LocalDate> iso(String text) {
        try {
            return looksIso(text)
                    ? Optional.of(LocalDate.of(
                            Integer.parseInt(text, 0, 4, 10),
                            Integer.parseInt(text, 5, 7, 10),
                            Integer.parseInt(text, 8, 10, 10)))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** A time without an offset is in UTC, and a date alone stands for its end. */
    public static Optional<Instant> instant(String text) {
        String time = looksIso(text) ? text + "T23:59:59.999" : text.replace(' ', 'T');
        try {
            return Optional.of(OffsetDateTime.parse(time.matches(".*T[\\d:.]*") ? time + "Z" : time)
                    .toInstant());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public static String notATime(String text) {
        return "'" + text + "' is not a time such as 2024-06-28T18:00:00Z";
    }

    /** Why {@link #iso} refused the text. */
    public static String complaint(String text) {
        return "'" + text + (looksIso(text) ? "' is not a day of the calendar" : "' is not a date such as 2024-03-28");
    }

    public static String name(Month month) {
        return month.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    public static String name(DayOfWeek day) {
        return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    /** {@code March 2024}. */
    public static String name(YearMonth month) {
        return name(month.getMonth()) + " " + month.getYear();
    }
}

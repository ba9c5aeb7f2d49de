package dev.indexwright.time;

import java.time.LocalDate;

/**
 * A date as a number on each of the scales that day counts subtract on, worked out once for all the bonds of a day.
 *
 * @param actual days since 1970
 * @param thirty in a calendar of thirty-day months, where a 31st stays the 31st
 * @param thirtyCapped likewise, where a 31st is the 30th
 */
public record DayNumber(LocalDate date, int actual, int thirty, int thirtyCapped) {

    /** Which of the three numbers a count of days uses. */
    public enum Scale {
        ACTUAL,
        THIRTY,
        THIRTY_CAPPED
    }

    public static DayNumber of(LocalDate date) {
        int month = 360 * date.getYear() + 30 * date.getMonthValue();
        return new DayNumber(
                date,
                (int) date.toEpochDay(),
                month + date.getDayOfMonth(),
                month + Math.min(30, date.getDayOfMonth()));
    }

    public int on(Scale scale) {
        if (scale == Scale.ACTUAL) {
            return actual;
        }
        return scale == Scale.THIRTY ? thirty : thirtyCapped;
    }
}

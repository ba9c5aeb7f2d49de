package dev.indexwright.time;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;

/** How the time between two dates counts towards interest. */
public enum DayCount implements Keyword {
    /** MSRB rule G-33: a 31st becomes 30 at the start, and at the end only if the start is 30 or 31. */
    THIRTY_360("30/360", 360),
    /** Eurobond basis: any 31st becomes 30. */
    THIRTY_E_360("30E/360", 360),
    /** ICMA rule 251: actual days over the days of the regular coupon period. */
    ACT_ACT("ACT/ACT", 0),
    ACT_365("ACT/365", 365),
    ACT_364("ACT/364", 364),
    ACT_360("ACT/360", 360);

    private final String keyword;
    private final int daysInYear;

    DayCount(String keyword, int daysInYear) {
        this.keyword = keyword;
        this.daysInYear = daysInYear;
    }

    @Override
    public String keyword() {
        return keyword;
    }

    public boolean countsActualDays() {
        return this != THIRTY_360 && this != THIRTY_E_360;
    }

    /** The scale on which the end of a span that starts on this day is numbered. */
    public DayNumber.Scale scaleFrom(LocalDate start) {
        if (countsActualDays()) {
            return DayNumber.Scale.ACTUAL;
        }
        return this == THIRTY_E_360 || start.getDayOfMonth() >= 30
                ? DayNumber.Scale.THIRTY_CAPPED
                : DayNumber.Scale.THIRTY;
    }

    public int days(LocalDate start, LocalDate end) {
        DayNumber.Scale scale = scaleFrom(start);
        return DayNumber.of(end).on(scale) - DayNumber.of(start).on(scale);
    }

    /** The days in a year, as seen from inside a regular coupon period. Only ACT/ACT depends on the period. */
    public int daysInYear(LocalDate periodStart, LocalDate periodEnd, int periodsPerYear) {
        return this == ACT_ACT ? days(periodStart, periodEnd) * periodsPerYear : daysInYear;
    }
}

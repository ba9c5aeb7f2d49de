package dev.indexwright.time;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;

/** How the time between two dates counts towards interest. */
public enum DayCount implements Keyword {
    /** MSRB rule G-33: a 31st becomes 30 at the start, and at the end only if the start is 30 or 31. */
    THIRTY_360("30/360", 360),
    /** As {@link #THIRTY_360}, but a bond that pays at month ends counts from February's last day as from a 30th. */
    THIRTY_U_360("30U/360", 360),
    /** Eurobond basis: any 31st becomes 30. */
    THIRTY_E_360("30E/360", 360),
    /** ICMA rule 251: actual days over the days of the regular coupon period. */
    ACT_ACT("ACT/ACT", 0),
    ACT_365("ACT/365", 365),
    ACT_364("ACT/364", 364),
    ACT_360("ACT/360", 360),
    /** Actual days without 29 February. */
    NL_365("NL/365", 365),
    /** ISO 20022: any 31st becomes 30. */
    THIRTY_365("30/365", 365),
    /** Business days, with the first counted and the last not. */
    BUS_252("BUS/252", 252),
    /** From day 183 of a half-year, the coupon less the days that are left. */
    ACT_365_CANADIAN("ACT/365 Canadian", 365);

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

    public boolean hasThirtyDayMonths() {
        return this == THIRTY_360 || this == THIRTY_U_360 || this == THIRTY_E_360 || this == THIRTY_365;
    }

    /** Whether a regular coupon depends on its period's days. Under the rest, it is the annual rate over the frequency. */
    public boolean paysByDays() {
        return this == ACT_360 || this == BUS_252;
    }

    /** Whether interest is the rate times a difference on one {@link DayNumber.Scale}, over the days of a year. */
    public boolean accruesOnAScale() {
        return this != THIRTY_U_360 && this != NL_365 && this != BUS_252 && this != ACT_365_CANADIAN;
    }

    /** The scale on which the end of a span that starts on this day is numbered. */
    public DayNumber.Scale scaleFrom(LocalDate start) {
        if (!hasThirtyDayMonths()) {
            return DayNumber.Scale.ACTUAL;
        }
        return this == THIRTY_E_360 || this == THIRTY_365 || start.getDayOfMonth() >= 30
                ? DayNumber.Scale.THIRTY_CAPPED
                : DayNumber.Scale.THIRTY;
    }

    /** The days in a year, as seen from inside a regular coupon period. Only ACT/ACT depends on the period. */
    public int daysInYear(LocalDate periodStart, LocalDate periodEnd, int periodsPerYear) {
        return this == ACT_ACT
                ? (int) (periodEnd.toEpochDay() - periodStart.toEpochDay()) * periodsPerYear
                : daysInYear;
    }
}

package dev.indexwright.formula;

import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;

/** What a date is moved by. */
public enum DateUnit {
    DAYS,
    BUSINESS_DAYS,
    MONTHS,
    YEARS;

    public LocalDate shift(LocalDate date, int amount, BusinessCalendar calendar) {
        return switch (this) {
            case DAYS -> date.plusDays(amount);
            case BUSINESS_DAYS -> calendar.shift(date, amount);
            case MONTHS -> date.plusMonths(amount);
            case YEARS -> date.plusYears(amount);
        };
    }
}

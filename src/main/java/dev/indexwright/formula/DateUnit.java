package dev.indexwright.formula;

import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.function.Supplier;

/** What a date is moved by. */
public enum DateUnit {
    DAYS,
    BUSINESS_DAYS,
    MONTHS,
    YEARS;

    public LocalDate shift(LocalDate date, int amount, BusinessCalendar calendar) {
        return shift(date, amount, () -> calendar);
    }

    /** The calendar is asked for only if business days are counted. */
    public LocalDate shift(LocalDate date, int amount, Supplier<BusinessCalendar> calendar) {
        return switch (this) {
            case DAYS -> date.plusDays(amount);
            case BUSINESS_DAYS -> calendar.get().shift(date, amount);
            case MONTHS -> date.plusMonths(amount);
            case YEARS -> date.plusYears(amount);
        };
    }
}

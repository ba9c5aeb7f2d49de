package dev.indexwright.schedule;

import java.time.LocalDate;
import java.time.YearMonth;

/** A day that has a rebalancing, though the schedule gives it none. */
public record Unscheduled(LocalDate day) {
    public YearMonth getMonth() {
        return YearMonth.from(day);
    }
}

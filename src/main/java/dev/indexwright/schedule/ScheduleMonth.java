package dev.indexwright.schedule;

import dev.indexwright.methodology.Schedule;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;

/** A calendar month, with the schedule and the calendar that govern it. */
public record ScheduleMonth(YearMonth month, Schedule schedule, BusinessCalendar calendar) {

    public Schedule.Cycle getFrequency() {
        return schedule.cycle();
    }

    /** From 0, in the month that the methodology names, to 11. */
    public int getMonthsIntoCycle() {
        return Math.floorMod(month.getMonthValue() - schedule.month().getValue(), Month.values().length);
    }

    public LocalDate getLastBusinessDay() {
        return calendar.lastBusinessDay(month);
    }

    public int getReferenceLag() {
        return schedule.referenceLag();
    }

    public int getAnnouncementLag() {
        return schedule.announcementLag();
    }

    public LocalDate businessDaysBefore(LocalDate date, int days) {
        return calendar.shift(date, -days);
    }
}

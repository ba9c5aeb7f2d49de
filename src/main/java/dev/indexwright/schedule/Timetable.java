package dev.indexwright.schedule;

import dev.indexwright.methodology.Schedule;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;

/** What a family's rebalancing dates follow from. The calendar already has any closures in it. */
public record Timetable(BusinessCalendar calendar, Dated<Schedule> schedule) {}

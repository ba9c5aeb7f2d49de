package dev.indexwright.methodology;

import java.time.DayOfWeek;

/** A day of a month or of a week, as a rule book words it. */
public sealed interface DayRule {
    DayRule LAST_BUSINESS_DAY = new BusinessDay(-1);

    /** {@code T-4}: so many business days before the rebalancing. */
    record Lag(int days) implements DayRule {}

    /** {@code 5th business day}. A negative place counts from the end. */
    record BusinessDay(int place) implements DayRule {}

    /** {@code 15th}. In a month that has no such day, the last. */
    record DayOfMonth(int day) implements DayRule {}

    /** {@code third Friday}. A negative place counts from the end. */
    record NthWeekday(int place, DayOfWeek weekday) implements DayRule {}

    /** {@code Friday}: that of the week; as a reference, the last on or before the day of the rebalancing. */
    record Weekday(DayOfWeek weekday) implements DayRule {}

    /** {@code Wednesday before the second Friday}, or after it. */
    record Beside(DayOfWeek weekday, boolean after, DayRule other) implements DayRule {}

    /** {@code last business day of the previous month}. */
    record OfPreviousMonth(DayRule day) implements DayRule {}
}

package dev.indexwright.schedule;

import dev.indexwright.methodology.DayRule;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.problem.InputException;
import dev.indexwright.time.BusinessCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Objects;

/** A month, a week or a day, by its first day, with the schedule and the calendar that govern it. */
public record SchedulePeriod(LocalDate start, Schedule schedule, BusinessCalendar calendar) {
    /** The period that a day lies in. */
    static SchedulePeriod around(LocalDate day, Schedule schedule, BusinessCalendar calendar) {
        LocalDate start = switch (schedule.cycle()) {
            case DAILY, NEVER -> day;
            case WEEKLY -> day.with(DayOfWeek.MONDAY);
            default -> day.withDayOfMonth(1);
        };
        return new SchedulePeriod(start, schedule, calendar);
    }

    LocalDate end() {
        return schedule.cycle().isByMonth()
                ? YearMonth.from(start).atEndOfMonth()
                : start.plusDays(schedule.cycle() == Schedule.Cycle.WEEKLY ? 6 : 0);
    }

    /** Whether the market opens in it, and the calendar reaches as far as its day may lie. */
    boolean hasADay() {
        LocalDate first = schedule.day() instanceof DayRule.OfPreviousMonth ? start.minusMonths(1) : start;
        return calendar.covers(first)
                && calendar.covers(end())
                && !calendar.businessDays(start, end()).isEmpty();
    }

    public Schedule.Cycle getFrequency() {
        return schedule.cycle();
    }

    /** The month of the day that the schedule names, before any closed day gives way. */
    public YearMonth getMonth() {
        return YearMonth.from(named(schedule.day(), start, end(), start));
    }

    /** From 0, in the month that the methodology names, to 11. */
    public int getMonthsIntoCycle() {
        return Math.floorMod(start.getMonthValue() - schedule.month().getValue(), Month.values().length);
    }

    public boolean isForSelecting() {
        return schedule.selectIn()
                .contains(
                        schedule.cycle().isByMonth()
                                ? start.getMonth()
                                : getMonth().getMonth());
    }

    /** The business day on which the schedule has its rebalancing. */
    public LocalDate getDay() {
        return open(named(schedule.day(), start, end(), start));
    }

    public LocalDate referenceFor(LocalDate rebalancing) {
        return dateFor(schedule.reference(), rebalancing);
    }

    public LocalDate announcementFor(LocalDate rebalancing) {
        return dateFor(schedule.announcement(), rebalancing);
    }

    public LocalDate pricingFor(LocalDate rebalancing) {
        return dateFor(Objects.requireNonNullElse(schedule.pricing(), schedule.reference()), rebalancing);
    }

    private LocalDate dateFor(DayRule rule, LocalDate rebalancing) {
        if (rule instanceof DayRule.Lag lag) {
            return businessDaysBefore(rebalancing, lag.days());
        }
        if (rule instanceof DayRule.Weekday day) {
            LocalDate meant = rebalancing.equals(getDay()) ? named(schedule.day(), start, end(), start) : rebalancing;
            return open(meant.with(TemporalAdjusters.previousOrSame(day.weekday())));
        }
        return open(named(rule, start, end(), schedule.cycle().isByMonth() ? start : rebalancing));
    }

    /** The day of the span from first to last, which may be closed. A previous month is the one before that of the last argument. */
    private LocalDate named(DayRule rule, LocalDate first, LocalDate last, LocalDate inMonth) {
        if (rule instanceof DayRule.OfPreviousMonth previous) {
            YearMonth month = YearMonth.from(inMonth).minusMonths(1);
            return named(previous.day(), month.atDay(1), month.atEndOfMonth(), inMonth);
        } else if (rule instanceof DayRule.BusinessDay day) {
            List<LocalDate> open = calendar.businessDays(first, last);
            int place =
                    day.place() > 0 ? Math.min(day.place(), open.size()) - 1 : Math.max(0, open.size() + day.place());
            return open.isEmpty() ? last : open.get(place);
        } else if (rule instanceof DayRule.DayOfMonth day) {
            return first.withDayOfMonth(Math.min(day.day(), first.lengthOfMonth()));
        } else if (rule instanceof DayRule.NthWeekday day) {
            return first.with(TemporalAdjusters.dayOfWeekInMonth(day.place(), day.weekday()));
        } else if (rule instanceof DayRule.Beside day) {
            return named(day.other(), first, last, inMonth)
                    .with(
                            day.after()
                                    ? TemporalAdjusters.next(day.weekday())
                                    : TemporalAdjusters.previous(day.weekday()));
        }
        return first.with(((DayRule.Weekday) rule).weekday());
    }

    private LocalDate open(LocalDate day) {
        return schedule.ifClosed() == Schedule.IfClosed.NEXT ? calendar.onOrAfter(day) : calendar.onOrBefore(day);
    }

    public LocalDate businessDaysBefore(LocalDate date, int days) {
        return calendar.shift(date, -days);
    }

    /** For a copy of the first release's rule file, as are the two lags. It cannot follow any other schedule. */
    public LocalDate getLastBusinessDay() {
        plain();
        return getDay();
    }

    public int getReferenceLag() {
        return ((DayRule.Lag) plain().reference()).days();
    }

    public int getAnnouncementLag() {
        return ((DayRule.Lag) plain().announcement()).days();
    }

    private Schedule plain() {
        if (!schedule.isPlain()) {
            throw new InputException(
                    schedule.location(),
                    "rules/schedule.drl is from an earlier release, and cannot follow this schedule",
                    "make your edits to this release's file");
        }
        return schedule;
    }
}

package dev.indexwright.time;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.InputException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The days on which a market is open, over a stated range of years. A date outside the range is an error. */
public final class BusinessCalendar {

    private final String name;
    private final int firstYear;
    private final int lastYear;
    private final Set<DayOfWeek> weekend;
    private final Map<LocalDate, String> holidays;

    /** The days that would have been open but for an unscheduled closure. */
    private final Set<LocalDate> closures;

    /** Holidays are given with their reasons. */
    public BusinessCalendar(
            String name, int firstYear, int lastYear, Set<DayOfWeek> weekend, Map<LocalDate, String> holidays) {
        this(name, firstYear, lastYear, weekend, holidays, Set.of());
    }

    private BusinessCalendar(
            String name,
            int firstYear,
            int lastYear,
            Set<DayOfWeek> weekend,
            Map<LocalDate, String> holidays,
            Set<LocalDate> closures) {
        this.closures = closures;
        this.name = name;
        this.firstYear = firstYear;
        this.lastYear = lastYear;
        this.weekend = Set.copyOf(weekend);
        this.holidays = new HashMap<>(holidays);
    }

    public String name() {
        return name;
    }

    public int firstYear() {
        return firstYear;
    }

    public int lastYear() {
        return lastYear;
    }

    public Set<DayOfWeek> weekend() {
        return weekend;
    }

    public boolean covers(LocalDate date) {
        return date.getYear() >= firstYear && date.getYear() <= lastYear;
    }

    public boolean isOpen(LocalDate date) {
        if (!covers(date)) {
            throw new InputException(
                    "%s is outside calendar '%s', which covers %s to %s".formatted(date, name, firstYear, lastYear));
        }
        return !weekend.contains(date.getDayOfWeek()) && !holidays.containsKey(date);
    }

    /** The date that many business days later, or earlier if negative. */
    public LocalDate shift(LocalDate date, int businessDays) {
        LocalDate day = date;
        for (int left = Math.abs(businessDays); left > 0; ) {
            day = day.plusDays(Integer.signum(businessDays));
            if (isOpen(day)) {
                left--;
            }
        }
        return day;
    }

    public LocalDate onOrBefore(LocalDate date) {
        return isOpen(date) ? date : shift(date, -1);
    }

    /** The day on which a payment due on the date is made. One outside the years stays as it is. */
    public LocalDate onOrAfter(LocalDate date) {
        return !covers(date) || !covers(date.plusWeeks(1)) || isOpen(date) ? date : shift(date, 1);
    }

    /** A date on which the market is closed stands for the close before it. One outside the years stays as it is. */
    public LocalDate closeOf(LocalDate date) {
        return covers(date) && covers(date.minusWeeks(1)) ? onOrBefore(date) : date;
    }

    public LocalDate lastBusinessDay(YearMonth month) {
        return onOrBefore(month.atEndOfMonth());
    }

    /** Both ends included. */
    public List<LocalDate> businessDays(LocalDate from, LocalDate to) {
        return from.isAfter(to)
                ? List.of()
                : from.datesUntil(to.plusDays(1)).filter(this::isOpen).toList();
    }

    /** The closed days outside weekends, both ends included, with the reason for each. */
    public SortedMap<LocalDate, String> closedWeekdays(LocalDate from, LocalDate to) {
        SortedMap<LocalDate, String> closed = new TreeMap<>();
        for (LocalDate day = from; !day.isAfter(to); day = day.plusDays(1)) {
            if (!isOpen(day) && !weekend.contains(day.getDayOfWeek())) {
                closed.put(day, requireNonNull(holidays.get(day)));
            }
        }
        return closed;
    }

    public BusinessCalendar named(String newName) {
        return new BusinessCalendar(newName, firstYear, lastYear, weekend, holidays, closures);
    }

    /** With these unscheduled closures, each given with its reason. */
    public BusinessCalendar closedOn(Map<LocalDate, String> days) {
        return days.isEmpty()
                ? this
                : combinedWith(
                        new BusinessCalendar(name, firstYear, lastYear, Set.of(), days, Set.copyOf(days.keySet())));
    }

    /** As it was planned: open on the days of its unscheduled closures. */
    public BusinessCalendar withoutClosures() {
        Map<LocalDate, String> planned = new HashMap<>(holidays);
        planned.keySet().removeAll(closures);
        return new BusinessCalendar(name, firstYear, lastYear, weekend, planned);
    }

    private boolean isPlannedHoliday(LocalDate day) {
        return holidays.containsKey(day) && !closures.contains(day);
    }

    /** Closed whenever either is, over the years that both cover. */
    public BusinessCalendar combinedWith(BusinessCalendar other) {
        Set<DayOfWeek> weekends = new HashSet<>(weekend);
        weekends.addAll(other.weekend);
        Map<LocalDate, String> both = new HashMap<>(other.holidays);
        both.putAll(holidays);
        return new BusinessCalendar(
                name,
                Math.max(firstYear, other.firstYear),
                Math.min(lastYear, other.lastYear),
                weekends,
                both,
                Stream.concat(closures.stream(), other.closures.stream())
                        .filter(day -> !isPlannedHoliday(day) && !other.isPlannedHoliday(day))
                        .collect(Collectors.toSet()));
    }

    /** This calendar up to and including the date, and the other from then on. */
    public BusinessCalendar followedAfter(LocalDate date, BusinessCalendar next) {
        Set<DayOfWeek> shared = new HashSet<>(weekend);
        shared.retainAll(next.weekend);
        Map<LocalDate, String> closed = new HashMap<>();
        for (LocalDate day = LocalDate.of(firstYear, 1, 1); day.getYear() <= next.lastYear; day = day.plusDays(1)) {
            BusinessCalendar inForce = day.isAfter(date) ? next : this;
            if (!inForce.isOpen(day) && !shared.contains(day.getDayOfWeek())) {
                closed.put(day, inForce.holidays.getOrDefault(day, "Weekend"));
            }
        }
        return new BusinessCalendar(
                name + ", then " + next.name,
                firstYear,
                next.lastYear,
                shared,
                closed,
                Stream.concat(
                                closures.stream().filter(day -> !day.isAfter(date)),
                                next.closures.stream().filter(date::isBefore))
                        .collect(Collectors.toSet()));
    }

    /** The business days from one day up to another, which is left out. Negative if that is the earlier. */
    public int daysBetween(LocalDate from, LocalDate to) {
        int count = 0;
        for (LocalDate day = from; day.isBefore(to); day = day.plusDays(1)) {
            count += isOpen(day) ? 1 : 0;
        }
        return to.isBefore(from) ? -daysBetween(to, from) : count;
    }
}

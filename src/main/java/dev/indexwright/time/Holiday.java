package dev.indexwright.time;

import dev.indexwright.text.Keyword;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * A holiday that comes round each year.
 *
 * @param day its date in a given year, before any move off a weekend
 * @param keptOn whether it is kept when it has that date; false for years and dates that are excepted
 */
public record Holiday(String name, IntFunction<LocalDate> day, Observance observance, Predicate<LocalDate> keptOn) {

    /** What happens to a holiday that falls on a weekend. */
    public enum Observance implements Keyword {
        /** It is lost. */
        NONE,
        /** A Sunday moves to Monday; a Saturday is lost. */
        SUNDAY_TO_MONDAY,
        /** A Sunday moves to the next weekday that is not already a holiday; a Saturday is lost. */
        SUNDAY_TO_NEXT_FREE_WEEKDAY,
        /** A Saturday moves to Friday, and a Sunday to Monday. */
        NEAREST_WEEKDAY,
        /** It moves to the next weekday that is not already a holiday. */
        NEXT_FREE_WEEKDAY
    }

    /** The closed days that these holidays give, with their names. */
    public static Map<LocalDate, String> expand(
            List<Holiday> holidays, int firstYear, int lastYear, Set<DayOfWeek> weekend) {
        Map<LocalDate, String> closed = new HashMap<>();
        // A year each side, because an observed day can cross New Year.
        for (int year = firstYear - 1; year <= lastYear + 1; year++) {
            List<Map.Entry<Holiday, LocalDate>> onWeekends = new ArrayList<>();
            for (Holiday holiday : holidays) {
                LocalDate date = holiday.day.apply(year);
                if (holiday.keptOn.test(date) && weekend.contains(date.getDayOfWeek())) {
                    onWeekends.add(Map.entry(holiday, date));
                } else if (holiday.keptOn.test(date)) {
                    closed.putIfAbsent(date, holiday.name);
                }
            }
            for (Map.Entry<Holiday, LocalDate> moved : onWeekends) {
                Holiday holiday = moved.getKey();
                holiday.observed(
                                moved.getValue(),
                                day -> weekend.contains(day.getDayOfWeek()) || closed.containsKey(day))
                        .ifPresent(day -> closed.putIfAbsent(day, holiday.name + " (observed)"));
            }
        }
        return closed;
    }

    private Optional<LocalDate> observed(LocalDate date, Predicate<LocalDate> taken) {
        boolean sunday = date.getDayOfWeek() == DayOfWeek.SUNDAY;
        Optional<LocalDate> nextFree =
                date.datesUntil(date.plusMonths(1)).filter(taken.negate()).findFirst();
        return switch (observance) {
            case NONE -> Optional.empty();
            case SUNDAY_TO_MONDAY -> sunday ? Optional.of(date.plusDays(1)) : Optional.empty();
            case NEAREST_WEEKDAY -> Optional.of(date.plusDays(sunday ? 1 : -1));
            case SUNDAY_TO_NEXT_FREE_WEEKDAY -> sunday ? nextFree : Optional.empty();
            case NEXT_FREE_WEEKDAY -> nextFree;
        };
    }

    /** Western Easter Sunday, by the anonymous Gregorian computus. */
    public static LocalDate easter(int year) {
        int golden = year % 19;
        int century = year / 100;
        int moon = (19 * golden + century - century / 4 - (century - (century + 8) / 25 + 1) / 3 + 15) % 30;
        int toSunday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - moon - year % 4) % 7;
        int correction = (golden + 11 * moon + 22 * toSunday) / 451;
        return LocalDate.of(year, 3, 22).plusDays(moon + toSunday - 7L * correction);
    }
}

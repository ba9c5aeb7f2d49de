package dev.indexwright.methodology.read;

import dev.indexwright.problem.InputException;
import dev.indexwright.time.Holiday;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one item of a calendar's {@code holidays}. */
final class HolidayReader {

    private static final List<String> ORDINALS = List.of("last", "first", "second", "third", "fourth");
    private static final Pattern FIXED = Pattern.compile("(\\d{1,2}) (\\w+)");
    private static final Pattern WEEKDAY =
            Pattern.compile("(" + String.join("|", ORDINALS) + ") (\\w+) (?:of|in) (\\w+)");
    private static final Pattern BEFORE = Pattern.compile("(\\w+) before (.+)");
    private static final Pattern EASTER = Pattern.compile("easter(?: ?([-+]) ?(\\d{1,2}))?");

    private HolidayReader() {}

    static Optional<Holiday> read(Section section) {
        String name = section.requiredText("name");
        Holiday.Observance observance = section.keyword("observed", Holiday.Observance.NONE);
        int from = section.optionalValue("from", CalendarReader::year).orElse(Year.MIN_VALUE);
        int to = section.optionalValue("to", CalendarReader::year).orElse(Year.MAX_VALUE);
        Optional<List<Integer>> onlyYears = section.optional("only_years", HolidayReader::years);
        List<Integer> exceptYears =
                section.optional("except_years", HolidayReader::years).orElse(List.of());
        Predicate<LocalDate> excepted =
                section.optional("except_between", HolidayReader::between).orElse(date -> false);
        Predicate<LocalDate> kept = date -> date.getYear() >= from
                && date.getYear() <= to
                && !exceptYears.contains(date.getYear())
                && onlyYears.map(years -> years.contains(date.getYear())).orElse(true);
        return section.requiredValue("day", HolidayReader::day)
                .map(day -> new Holiday(name, day, observance, kept.and(excepted.negate())));
    }

    private static List<Integer> years(YamlNode list) {
        return list.asScalars().stream().map(CalendarReader::year).toList();
    }

    private static IntFunction<LocalDate> day(Scalar value) {
        String text = value.text().toLowerCase(Locale.ROOT);
        Matcher easter = EASTER.matcher(text);
        if (easter.matches()) {
            int offset = easter.group(1) == null ? 0 : Integer.parseInt(easter.group(1) + easter.group(2));
            return year -> Holiday.easter(year).plusDays(offset);
        }
        Matcher weekday = WEEKDAY.matcher(text);
        Matcher before = BEFORE.matcher(text);
        if (!weekday.matches() && !before.matches()) {
            return monthDay(value)::atYear;
        }
        try {
            if (before.matches()) {
                DayOfWeek day = DayOfWeek.valueOf(before.group(1).toUpperCase(Locale.ROOT));
                MonthDay limit = monthDay(before.group(2), value);
                return year -> limit.atYear(year).with(TemporalAdjusters.previous(day));
            }
            int ordinal = weekday.group(1).equals("last") ? -1 : ORDINALS.indexOf(weekday.group(1));
            DayOfWeek day = DayOfWeek.valueOf(weekday.group(2).toUpperCase(Locale.ROOT));
            Month month = Month.valueOf(weekday.group(3).toUpperCase(Locale.ROOT));
            return year -> LocalDate.of(year, month, 1).with(TemporalAdjusters.dayOfWeekInMonth(ordinal, day));
        } catch (IllegalArgumentException e) {
            throw unknownDay(value);
        }
    }

    private static MonthDay monthDay(Scalar value) {
        return monthDay(value.text(), value);
    }

    private static MonthDay monthDay(String text, Scalar value) {
        Matcher fixed = FIXED.matcher(text.toUpperCase(Locale.ROOT));
        try {
            if (fixed.matches()) {
                return MonthDay.of(Month.valueOf(fixed.group(2)), Integer.parseInt(fixed.group(1)));
            }
            throw unknownDay(value);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw unknownDay(value);
        }
    }

    private static Predicate<LocalDate> between(YamlNode node) {
        List<MonthDay> ends =
                node.asScalars().stream().map(HolidayReader::monthDay).toList();
        if (ends.size() != 2 || ends.get(0).isAfter(ends.get(1))) {
            throw node.error("expected a first and a last day, like [1 April, 7 April]");
        }
        return date -> !MonthDay.from(date).isBefore(ends.get(0))
                && !MonthDay.from(date).isAfter(ends.get(1));
    }

    private static InputException unknownDay(Scalar value) {
        return value.error(
                "'" + value.text() + "' is not a day of the year",
                "write it like '4 July', 'last Monday of May', 'Monday before 25 May' or 'Easter - 2'");
    }
}

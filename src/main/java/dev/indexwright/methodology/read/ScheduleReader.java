package dev.indexwright.methodology.read;

import dev.indexwright.methodology.DayRule;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.problem.Problems;
import dev.indexwright.text.Dates;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a {@code schedule}, and the days that it words. */
public final class ScheduleReader {
    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");
    private static final String ORDINAL = "(\\d{1,2}(?:st|nd|rd|th)|" + String.join("|", ORDINALS) + ")";
    private static final String PLACE = "(?:" + ORDINAL + "|(?:" + ORDINAL + "[ -](?:to[ -])?)?last)";
    private static final String WEEKDAY = "((?:mon|tues|wednes|thurs|fri|satur|sun)day)";
    private static final Pattern LAG = Pattern.compile("t(?: ?- ?(\\d{1,2}))?");
    private static final Pattern BUSINESS_DAY = Pattern.compile(PLACE + " (?:business|trading) day");
    private static final Pattern NTH_WEEKDAY = Pattern.compile(PLACE + " " + WEEKDAY);
    private static final Pattern BESIDE = Pattern.compile(WEEKDAY + " (before|after) (?:the )?(.{1,40})");
    private static final String PREVIOUS_MONTH = " of the previous month";
    private static final int MOST_BUSINESS_DAYS = 23;
    private static final int MOST_WEEKS = 4;
    private static final int MOST_DAYS = 31;

    private ScheduleReader() {}

    public static Schedule read(YamlNode node, Problems problems) {
        Section section = Shape.SCHEDULE.read(node, problems);
        Schedule.Cycle cycle = section.requiredValue("frequency", value -> value.keyword(Schedule.Cycle.class))
                .orElse(Schedule.Cycle.MONTHLY);
        Month month = section.optionalValue("month", ScheduleReader::month).orElse(Month.DECEMBER);
        DayRule day =
                section.optionalValue("day", value -> day(value, cycle, true)).orElse(DayRule.LAST_BUSINESS_DAY);
        DayRule reference = section.optionalValue("reference", value -> day(value, cycle, false))
                .orElse(new DayRule.Lag(0));
        DayRule announcement = section.optionalValue("announcement", value -> day(value, cycle, false))
                .orElse(reference);
        if (announcement instanceof DayRule.Lag announced
                && reference instanceof DayRule.Lag read
                && announced.days() > read.days()) {
            section.errorAt("announcement", "the announcement cannot come before the reference date");
        }
        Set<Month> selectIn = section.optional(
                        "select_in",
                        months -> months.asScalars().stream()
                                .map(name -> inCycle(name, cycle, month))
                                .collect(Collectors.toSet()))
                .orElse(Set.of(Month.values()));
        return new Schedule(
                cycle,
                month,
                day,
                reference,
                announcement,
                section.optionalValue("pricing", value -> day(value, cycle, false))
                        .orElse(null),
                section.keyword("if_closed", Schedule.IfClosed.PREVIOUS),
                selectIn,
                section.location());
    }

    private static Month month(Scalar value) {
        List<String> names = Arrays.stream(Month.values()).map(Dates::name).toList();
        return Month.of(names.indexOf(value.oneOf(names)) + 1);
    }

    private static Month inCycle(Scalar name, Schedule.Cycle cycle, Month known) {
        int step = switch (cycle) {
            case QUARTERLY -> 3;
            case HALF_YEARLY -> 6;
            case YEARLY -> 12;
            default -> 1;
        };
        List<Month> months = Arrays.stream(Month.values())
                .filter(month -> (month.getValue() - known.getValue()) % step == 0)
                .toList();
        if (!months.contains(month(name))) {
            throw name.error(
                    "there is no rebalancing in " + Dates.name(month(name)) + " to select in",
                    "the rebalancings are in "
                            + months.stream().map(Dates::name).collect(Collectors.joining(", "))
                            + "; 'month' moves them");
        }
        return month(name);
    }

    private static DayRule day(Scalar value, Schedule.Cycle cycle, boolean ofRebalancing) {
        String text = value.text()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ")
                .replaceFirst("^the ", "")
                .replaceFirst(" of the (month|week)$", "");
        Optional<DayRule> day = text.endsWith(PREVIOUS_MONTH)
                ? ofMonth(text.substring(0, text.length() - PREVIOUS_MONTH.length()))
                        .map(DayRule.OfPreviousMonth::new)
                : ofMonth(text);
        Matcher lag = LAG.matcher(text);
        if (lag.matches()) {
            day = Optional.of(new DayRule.Lag(lag.group(1) == null ? 0 : Integer.parseInt(lag.group(1))));
        } else if (text.matches(WEEKDAY)) {
            day = Optional.of(new DayRule.Weekday(weekday(text)));
        }
        String examples = switch (cycle) {
            case DAILY, NEVER -> ofRebalancing ? "leave 'day' out" : "write T, or business days before it, like T-4";
            case WEEKLY -> "write it like " + (ofRebalancing ? "" : "T-2, ") + "Friday or first business day";
            default ->
                "write it like " + (ofRebalancing ? "" : "T-4, ")
                        + "last business day, 5th business day, 15th, third Friday or Wednesday before the second Friday, perhaps with 'of the previous month'";
        };
        DayRule rule =
                day.orElseThrow(() -> value.error("'" + value.text() + "' is not a day of the schedule", examples));
        if (!fits(rule, cycle, ofRebalancing)) {
            throw value.error(
                    "'" + value.text() + "' cannot be " + (ofRebalancing ? "the day" : "a date")
                            + " of a rebalancing whose frequency is " + cycle.keyword(),
                    examples);
        }
        return rule;
    }

    private static boolean fits(DayRule day, Schedule.Cycle cycle, boolean ofRebalancing) {
        boolean relative = day instanceof DayRule.Lag || day instanceof DayRule.Weekday;
        if (cycle == Schedule.Cycle.WEEKLY && (day instanceof DayRule.Weekday || day instanceof DayRule.BusinessDay)) {
            return true;
        }
        return relative
                ? !ofRebalancing
                : cycle.isByMonth() || (!ofRebalancing && day instanceof DayRule.OfPreviousMonth);
    }

    private static Optional<DayRule> ofMonth(String text) {
        Matcher beside = BESIDE.matcher(text);
        Matcher business = BUSINESS_DAY.matcher(text);
        Matcher weekday = NTH_WEEKDAY.matcher(text);
        if (beside.matches()) {
            return ofMonth(beside.group(3))
                    .map(other -> new DayRule.Beside(
                            weekday(beside.group(1)), beside.group(2).equals("after"), other));
        } else if (business.matches()) {
            return within(place(business), MOST_BUSINESS_DAYS).map(DayRule.BusinessDay::new);
        } else if (weekday.matches()) {
            return within(place(weekday), MOST_WEEKS)
                    .map(place -> new DayRule.NthWeekday(place, weekday(weekday.group(3))));
        } else if (text.matches("last (calendar )?day")) {
            return Optional.of(new DayRule.DayOfMonth(MOST_DAYS));
        }
        return text.matches(ORDINAL + "|\\d{1,2}")
                ? within(ordinal(text), MOST_DAYS).map(DayRule.DayOfMonth::new)
                : Optional.empty();
    }

    private static Optional<Integer> within(int place, int most) {
        return Optional.of(place).filter(given -> given != 0 && Math.abs(given) <= most);
    }

    private static int place(Matcher day) {
        return day.group(1) != null ? ordinal(day.group(1)) : day.group(2) == null ? -1 : -ordinal(day.group(2));
    }

    private static int ordinal(String word) {
        return ORDINALS.contains(word) ? ORDINALS.indexOf(word) + 1 : Integer.parseInt(word.replaceAll("\\D", ""));
    }

    private static DayOfWeek weekday(String name) {
        return DayOfWeek.valueOf(name.toUpperCase(Locale.ROOT));
    }
}

package dev.indexwright.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as someone wrote it, which may be open to more than one reading.
 *
 * @param parts three runs of digits, in the order written
 * @param orders those that its shape allows, whatever its numbers
 */
public record DateText(
        List<String> parts,
        Set<DateOrder> orders,
        @Nullable LocalTime time,
        @Nullable ZoneOffset offset) {

    /** Two-digit years fall in the hundred years from this one, unless the reader knows better. */
    public static final int USUAL_FIRST_YEAR = 1950;

    private static final int LONGEST = 64;
    private static final Pattern TIME = Pattern.compile(
            "(?:T|,? +)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d{1,9})?)? ?([AP]M)? ?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?$",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ");
    private static final String PART = "(\\d{1,4}+|\\p{L}{3,10}+)(?:st|nd|rd|th)?";
    private static final String GAP = "([-/., ]{0,2})";
    private static final Pattern THREE_PARTS = Pattern.compile(PART + GAP + PART + GAP + PART);
    private static final Pattern COMPACT = Pattern.compile("((?:19|20|21)\\d\\d)([01]\\d)(\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("[1-9]\\d{4}(?:[.,]\\d+)?");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final int SECONDS_IN_DAY = 86_400;

    /** Empty if the text has no date's shape. One that has may still name no day of the calendar. */
    public static Optional<DateText> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher clock = TIME.matcher(text);
        if (!clock.find()) {
            return day(text);
        }
        try {
            LocalTime time = time(clock);
            ZoneOffset offset = offset(clock.group(5));
            return day(text.substring(0, clock.start())).map(day -> new DateText(day.parts, day.orders, time, offset));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Also reads what only a column of dates can mean: {@code 20240328}, and a spreadsheet's {@code 45379}. */
    public static Optional<DateText> parseInDateColumn(String text, @Nullable DateOrder declared) {
        if (text.length() <= LONGEST && SERIAL.matcher(text).matches()) {
            return parse(ofSerial(Double.parseDouble(text.replace(',', '.'))));
        }
        // pandas writes JSON's dates as milliseconds since 1970.
        if (text.matches("1\\d{12}|\\d{12}")
                && (text.length() == 13 || Long.parseLong(text) % (1000L * SECONDS_IN_DAY) == 0)) {
            return parse(Instant.ofEpochMilli(Long.parseLong(text)).toString());
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches() && Integer.parseInt(compact.group(2)) <= Month.DECEMBER.getValue()) {
            return parse(compact.replaceFirst("$1-$2-$3"));
        }
        if (declared != null && text.matches("\\d{6}|\\d{8}")) {
            return parse(text.replaceFirst(declared.year == 0 ? "(.+)(..)(..)" : "(..)(..)(.+)", "$1-$2-$3"));
        }
        return parse(text);
    }

    /** A spreadsheet's count of days as ISO text, to the nearest second. */
    public static String ofSerial(double serial) {
        LocalDateTime moment = SERIAL_ZERO.atStartOfDay().plusSeconds(Math.round(serial * SECONDS_IN_DAY));
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    private static LocalTime time(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(4).equalsIgnoreCase("PM") ? 12 : 0);
        }
        return LocalTime.of(
                hour, Integer.parseInt(clock.group(2)), clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)));
    }

    private static @Nullable ZoneOffset offset(@Nullable String text) {
        if (text == null) {
            return null;
        }
        return Character.isLetter(text.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(text);
    }

    private static Optional<DateText> day(String text) {
        Matcher matcher = THREE_PARTS.matcher(WEEKDAY.matcher(text).replaceFirst(""));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        List<String> parts = new ArrayList<>(List.of(matcher.group(1), matcher.group(3), matcher.group(5)));
        Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
        boolean named = false;
        for (int i = 0; i < parts.size(); i++) {
            int position = i;
            if (Character.isLetter(parts.get(i).charAt(0))) {
                named = true;
                Optional<Month> month = MonthNames.find(parts.get(i));
                orders.removeIf(order -> order.month != position || month.isEmpty());
                parts.set(
                        i, month.map(known -> String.valueOf(known.getValue())).orElse(""));
            }
        }
        orders.removeIf(order -> parts.get(order.day).length() > 2
                || parts.get(order.month).length() > 2
                || parts.get(order.year).length() % 2 != 0);
        String gap = matcher.group(2);
        boolean separated = named || (gap.equals(matcher.group(4)) && gap.matches("[-/.] ?"));
        return orders.isEmpty() || !separated
                ? Optional.empty()
                : Optional.of(new DateText(List.copyOf(parts), orders, null, null)
                        .withUsualOrders(!named && gap.equals("-")));
    }

    /** Of short years, only 24-03-28 is often written with the year first. */
    private DateText withUsualOrders(boolean dashed) {
        Set<DateOrder> usual = EnumSet.copyOf(orders);
        if (usual.size() > 1 && !dashed) {
            usual.remove(DateOrder.YEAR_FIRST);
        }
        return new DateText(parts, usual, time, offset);
    }

    public boolean hasShortYear() {
        return parts.stream().allMatch(part -> part.length() <= 2);
    }

    /** The orders in which it names a day of the calendar. */
    public Set<DateOrder> readings() {
        Set<DateOrder> readings = EnumSet.noneOf(DateOrder.class);
        orders.stream().filter(order -> in(order, USUAL_FIRST_YEAR).isPresent()).forEach(readings::add);
        return readings;
    }

    /** A two-digit year falls in the hundred years from {@code firstYear}. Empty if there is no such day. */
    public Optional<LocalDate> in(DateOrder order, int firstYear) {
        String digits = parts.get(order.year);
        int year = Integer.parseInt(digits);
        if (digits.length() == 2) {
            year = firstYear + Math.floorMod(year - firstYear, 100);
        } else if (year < 1000) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.of(
                    year, Integer.parseInt(parts.get(order.month)), Integer.parseInt(parts.get(order.day))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}

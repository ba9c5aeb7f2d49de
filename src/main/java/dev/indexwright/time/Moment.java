package dev.indexwright.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A day, with a time of day if the data gives one. */
public record Moment(LocalDate date, @Nullable LocalTime time) implements Comparable<Moment> {

    private static final Pattern FORM = Pattern.compile("(\\d{4}-\\d{2}-\\d{2})(?:[T ](\\d{2}:\\d{2}(?::\\d{2})?))?");
    private static final double SECONDS_IN_DAY = 86_400;

    public static Optional<Moment> parse(String text) {
        Matcher matcher = FORM.matcher(text);
        try {
            return matcher.matches()
                    ? Optional.of(new Moment(
                            LocalDate.parse(matcher.group(1)),
                            matcher.group(2) == null ? null : LocalTime.parse(matcher.group(2))))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** In whole days, unless both have a time. */
    public double daysUntil(Moment later) {
        double days = (double) ChronoUnit.DAYS.between(date, later.date);
        return time == null || later.time == null
                ? days
                : days + (later.time.toSecondOfDay() - time.toSecondOfDay()) / SECONDS_IN_DAY;
    }

    @Override
    public int compareTo(Moment other) {
        return Comparator.comparing(Moment::date)
                .thenComparing(Moment::time, Comparator.nullsFirst(Comparator.naturalOrder()))
                .compare(this, other);
    }

    @Override
    public String toString() {
        return time == null ? date.toString() : date + "T" + time;
    }
}

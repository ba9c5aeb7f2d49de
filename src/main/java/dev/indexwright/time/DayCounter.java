package dev.indexwright.time;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A day count, with what it needs to know of one bond.
 *
 * @param paysAtMonthEnds matters to 30U/360
 * @param calendar needed by BUS/252
 */
public record DayCounter(
        DayCount convention,
        boolean paysAtMonthEnds,
        @Nullable BusinessCalendar calendar) {
    private static final MonthDay LEAP_DAY = MonthDay.of(Month.FEBRUARY, 29);

    /** For a convention that needs to know nothing more. */
    public static DayCounter of(DayCount convention) {
        return new DayCounter(convention, false, null);
    }

    /** From a day to a later one. */
    public int days(LocalDate start, LocalDate end) {
        return switch (convention) {
            case BUS_252 ->
                requireNonNull(calendar).businessDays(start, end.minusDays(1)).size();
            case NL_365 -> onScale(start, end) - leapDays(start, end);
            case THIRTY_U_360 ->
                paysAtMonthEnds && endsFebruary(start) ? fromEndOfFebruary(start, end) : onScale(start, end);
            default -> onScale(start, end);
        };
    }

    private int onScale(LocalDate start, LocalDate end) {
        DayNumber.Scale scale = convention.scaleFrom(start);
        return DayNumber.of(end).on(scale) - DayNumber.of(start).on(scale);
    }

    private static int fromEndOfFebruary(LocalDate start, LocalDate end) {
        int endDay = endsFebruary(end) ? 30 : Math.min(30, end.getDayOfMonth());
        return 360 * (end.getYear() - start.getYear())
                + 30 * (end.getMonthValue() - start.getMonthValue())
                + endDay
                - 30;
    }

    private static boolean endsFebruary(LocalDate date) {
        return date.getMonth() == Month.FEBRUARY && date.getDayOfMonth() == date.lengthOfMonth();
    }

    private static int leapDays(LocalDate start, LocalDate end) {
        return (int) IntStream.rangeClosed(start.getYear(), end.getYear())
                .filter(LEAP_DAY::isValidYear)
                .mapToObj(LEAP_DAY::atYear)
                .filter(day -> day.isAfter(start) && !day.isAfter(end))
                .count();
    }
}

package dev.indexwright.kind.bond.calc;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The endless run of a bond's regular, unadjusted coupon dates. Date 0 is the anchor, and earlier dates are negative.
 *
 * @param anchor any one of them, most often maturity
 * @param stated the days of the year on which it pays, in order; empty when they follow from the anchor
 */
public record CouponDates(LocalDate anchor, Frequency frequency, List<MonthDay> stated) {

    private static final int DAYS_IN_26_WEEKS = 182;

    public LocalDate date(int number) {
        if (!stated.isEmpty()) {
            int position = anchorPosition() + number;
            int year = anchor.getYear() + Math.floorDiv(position, stated.size());
            return stated.get(Math.floorMod(position, stated.size())).atYear(year);
        }
        if (frequency == Frequency.EVERY_182_DAYS) {
            return anchor.plusDays((long) DAYS_IN_26_WEEKS * number);
        }
        LocalDate date = anchor.plusMonths(12L / frequency.perYear() * number);
        return anchor.getDayOfMonth() == anchor.lengthOfMonth() ? date.withDayOfMonth(date.lengthOfMonth()) : date;
    }

    /** The number of the first date after the given day. */
    public int firstAfter(LocalDate day) {
        if (stated.isEmpty() && frequency != Frequency.EVERY_182_DAYS) {
            int months = 12 * (day.getYear() - anchor.getYear()) + day.getMonthValue() - anchor.getMonthValue();
            int step = 12 / frequency.perYear();
            int latest = Math.floorDiv(months, step);
            return months == latest * step && date(latest).isAfter(day) ? latest : latest + 1;
        }
        int number = (int) Math.ceil((day.toEpochDay() - anchor.toEpochDay()) * frequency.perYear() / 365.25);
        while (!date(number).isAfter(day)) {
            number++;
        }
        while (date(number - 1).isAfter(day)) {
            number--;
        }
        return number;
    }

    public boolean includes(LocalDate day) {
        return date(firstAfter(day) - 1).equals(day);
    }

    public boolean areMonthEnds() {
        return frequency != Frequency.EVERY_182_DAYS
                && IntStream.range(0, frequency.perYear())
                        .mapToObj(this::date)
                        // Stated dates say 02-28 in a leap year too.
                        .allMatch(
                                date -> date.getDayOfMonth() >= date.getMonth().minLength());
    }

    public LocalDate nearestTo(LocalDate day) {
        return date(nearest(day));
    }

    /** The number of the date that is closest to the given day. */
    int nearest(LocalDate day) {
        int next = firstAfter(day);
        return ChronoUnit.DAYS.between(day, date(next)) < ChronoUnit.DAYS.between(date(next - 1), day)
                ? next
                : next - 1;
    }

    /** Date 0 is the first stated day on or after the anchor, which may be in the next year. */
    private int anchorPosition() {
        int position = 0;
        while (position < stated.size()
                && stated.get(position).atYear(anchor.getYear()).isBefore(anchor)) {
            position++;
        }
        return position;
    }
}

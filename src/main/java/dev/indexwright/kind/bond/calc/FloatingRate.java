package dev.indexwright.kind.bond.calc;

import dev.indexwright.text.Keyword;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * A coupon that follows a reference rate. Rates, the floor and the cap are in percent.
 *
 * @param from the periods that start on or after this day float
 * @param lag business days from a fixing to the day to which it applies
 * @param basis the days in the reference rate's year
 * @param spread in basis points
 * @param floor of the coupon with its spread; minus infinity for none
 */
public record FloatingRate(
        SeriesLink link, LocalDate from, Reset reset, int lag, int basis, double spread, double floor, double cap) {
    public static final int LONGEST_LAG = 30;

    /** A period that starts this long after a close has no fixing yet, whatever its lag. */
    private static final int BEYOND_ANY_LAG_DAYS = 2 * LONGEST_LAG;

    /** How the reference rate of a period is found. */
    public enum Reset implements Keyword {
        /** One fixing, before the period starts. */
        IN_ADVANCE,
        /** Each day's rate, compounded. */
        COMPOUNDED
    }

    /** The annual coupon rate from the start of a period up to a later day. */
    double between(LocalDate start, LocalDate end, Fixings fixings) {
        return Math.max(floor, Math.min(cap, reference(start, end, fixings) + spread / 100));
    }

    /** The same without the spread, the floor and the cap. The latest rate stands in for those that are still to be fixed. */
    public double reference(LocalDate start, LocalDate end, Fixings fixings) {
        long days = ChronoUnit.DAYS.between(start, end);
        if (start.isAfter(fixings.day().plusDays(BEYOND_ANY_LAG_DAYS))) {
            double latest = fixings.latestRate(link);
            return reset == Reset.IN_ADVANCE ? latest : annual(Math.pow(1 + latest / 100 / basis, (double) days), days);
        }
        if (reset == Reset.IN_ADVANCE) {
            return rate(fixingDay(start), fixings);
        }
        BusinessCalendar calendar = link.calendar();
        LocalDate fixedOn = calendar.shift(calendar.onOrBefore(start), -lag);
        double growth = 1;
        for (LocalDate day = start; day.isBefore(end); ) {
            LocalDate next = calendar.shift(day, 1);
            growth *= 1
                    + rate(fixedOn, fixings)
                            / 100
                            * ChronoUnit.DAYS.between(day, next.isAfter(end) ? end : next)
                            / basis;
            fixedOn = calendar.shift(fixedOn, 1);
            day = next;
        }
        return annual(growth, days);
    }

    /** Of a period whose rate is set in advance. */
    public LocalDate fixingDay(LocalDate start) {
        return lag == 0 ? link.calendar().onOrBefore(start) : link.calendar().shift(start, -lag);
    }

    private double rate(LocalDate fixedOn, Fixings fixings) {
        return fixedOn.isAfter(fixings.day()) ? fixings.latestRate(link) : fixings.rate(link, fixedOn);
    }

    private double annual(double growth, long days) {
        return 100 * (growth - 1) * basis / days;
    }
}

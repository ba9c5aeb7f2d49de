package dev.indexwright.kind.bond.calc;

import java.time.LocalDate;

/** The interest rates and inflation figures on which bonds depend, as they stand at one close. A value that cannot be had is an error. */
public interface Fixings {
    /** The day of the close. Later rates are not known yet. */
    LocalDate day();

    /** The series' last rate by {@link #day}, in percent; NaN if it has none. */
    double latestRate(SeriesLink link);

    /** The rate fixed on a day that is no later than {@link #day}, in percent. */
    double rate(SeriesLink link, LocalDate fixedOn);

    /** Whether the series has one value a month, and not one a day. */
    boolean isMonthly(SeriesLink link);

    /** The value of a price index on a day, which may lie ahead. A month's is on its first day. */
    double index(SeriesLink link, LocalDate date);
}

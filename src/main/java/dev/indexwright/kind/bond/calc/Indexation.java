package dev.indexwright.kind.bond.calc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;

/**
 * How a bond's payments follow inflation. The rounding is the US Treasury's: 31 CFR 356, appendix B.
 *
 * @param base the reference index on the bond's dated date
 * @param lagMonths from the month of a monthly value to the month on whose first day it is the reference
 * @param floorsPrincipal whether principal is repaid as if the ratio were at least 1
 */
public record Indexation(SeriesLink link, double base, int lagMonths, boolean floorsPrincipal) {
    public static final int USUAL_LAG_MONTHS = 3;

    private static final int DECIMALS = 5;

    /** The reference index of a day. */
    public double reference(LocalDate day, Fixings fixings) {
        if (!fixings.isMonthly(link)) {
            return fixings.index(link, day);
        }
        LocalDate month = day.withDayOfMonth(1).minusMonths(lagMonths);
        // In decimal, because a tie at the sixth place is common and must round up.
        BigDecimal first = BigDecimal.valueOf(fixings.index(link, month));
        BigDecimal rise = day.getDayOfMonth() == 1
                ? BigDecimal.ZERO
                : BigDecimal.valueOf(fixings.index(link, month.plusMonths(1))).subtract(first);
        BigDecimal length = BigDecimal.valueOf(day.lengthOfMonth());
        return first.multiply(length)
                .add(rise.multiply(BigDecimal.valueOf(day.getDayOfMonth() - 1L)))
                .divide(length, DECIMALS, RoundingMode.HALF_UP)
                .doubleValue();
    }

    double ratio(LocalDate day, Fixings fixings) {
        return BigDecimal.valueOf(reference(day, fixings))
                .divide(BigDecimal.valueOf(base), DECIMALS, RoundingMode.HALF_UP)
                .doubleValue();
    }
}

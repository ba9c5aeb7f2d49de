package dev.indexwright.kind.bond.data;

import static java.util.Objects.requireNonNull;

import dev.indexwright.field.Field;
import dev.indexwright.kind.bond.calc.CouponDates;
import dev.indexwright.kind.bond.calc.CouponSchedule;
import dev.indexwright.kind.bond.calc.Frequency;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out when a bond pays from the dates in its row. */
public final class CouponCycle {
    /** A first coupon this near to the maturity's cycle may only have been moved off a weekend. */
    private static final int LONG_WEEKEND_DAYS = 4;

    /** A last period is shorter than this many regular ones. */
    private static final int LONGEST_LAST_PERIOD = 2;

    private CouponCycle() {}

    /** For a row that has a dated date. A zero-coupon bond without a frequency is half-yearly. */
    static CouponSchedule of(BondRow row) {
        LocalDate first = row.date(BondFields.FIRST_COUPON_DATE);
        LocalDate last = lastCoupon(row);
        List<LocalDate> given = Stream.of(last, first).filter(Objects::nonNull).toList();
        CouponDates dates = usual(row);
        if (dates.stated().isEmpty() && !given.stream().allMatch(dates::includes)) {
            List<CouponDates> cycles = given.stream()
                    .map(anchor -> new CouponDates(anchor, frequency(row), List.of()))
                    .toList();
            dates = cycles.stream()
                    .filter(cycle -> given.stream().allMatch(cycle::includes))
                    .findFirst()
                    .orElse(cycles.get(0));
        }
        return new CouponSchedule(
                requireNonNull(row.date(BondFields.DATED_DATE)), first, last, row.date(BondFields.MATURITY), dates);
    }

    /** The dates that run back from maturity, or both ways from a perpetual's first call. */
    private static CouponDates usual(BondRow row) {
        LocalDate anchor = Stream.of(
                        BondFields.MATURITY,
                        BondFields.FIRST_CALL_DATE,
                        BondFields.FIRST_COUPON_DATE,
                        BondFields.DATED_DATE)
                .filter(row::has)
                .findFirst()
                .map(row::date)
                .orElseThrow();
        return new CouponDates(
                anchor,
                frequency(row),
                row.has(BondFields.COUPON_DATES)
                        ? ConventionText.couponDates(row.text(BondFields.COUPON_DATES))
                                .orElseThrow()
                        : List.of());
    }

    private static Frequency frequency(BondRow row) {
        return row.keyword(BondFields.FREQUENCY, Frequency.class).orElse(Frequency.HALF_YEARLY);
    }

    /** Exports also give this name to the coupon last paid, and to the one at maturity. Neither says anything of the last period. */
    private static @Nullable LocalDate lastCoupon(BondRow row) {
        LocalDate last = row.date(BondFields.LAST_COUPON_DATE);
        LocalDate maturity = row.date(BondFields.MATURITY);
        return last != null
                        && maturity != null
                        && last.isBefore(maturity)
                        && maturity.isBefore(new CouponDates(last, frequency(row), List.of()).date(LONGEST_LAST_PERIOD))
                ? last
                : null;
    }

    /** Whether the row's first coupon, and not its maturity, sets the cycle. */
    public static boolean followsFirstCoupon(BondRow row) {
        LocalDate first = row.date(BondFields.FIRST_COUPON_DATE);
        return first != null && !row.has(BondFields.COUPON_DATES) && !usual(row).includes(first);
    }

    /** Where the row's dates could not all be taken as they are, or may not mean what they say. */
    static Optional<String> doubt(BondRow row, LocalDate upTo) {
        LocalDate first = row.date(BondFields.FIRST_COUPON_DATE);
        LocalDate last = row.date(BondFields.LAST_COUPON_DATE);
        if (first == null && last == null) {
            return Optional.empty();
        }
        CouponSchedule schedule = of(row);
        if (last != null
                && schedule.lastCoupon() == null
                && !last.equals(schedule.maturity())
                && !schedule.dates().includes(last)) {
            return Optional.of("its last_coupon_date, " + last
                    + ", is not in the last two periods before maturity, so it is ignored");
        }
        for (Field field : List.of(BondFields.FIRST_COUPON_DATE, BondFields.LAST_COUPON_DATE)) {
            LocalDate given = field.equals(BondFields.FIRST_COUPON_DATE) ? first : schedule.lastCoupon();
            if (given != null
                    && !schedule.dates().includes(given)
                    && given.plusYears(1).isAfter(upTo)) {
                return Optional.of("its %s, %s, is not one of its coupon dates, so %s is used"
                        .formatted(field.name(), given, schedule.dates().nearestTo(given)));
            }
        }
        return Optional.ofNullable(first)
                .filter(day -> followsFirstCoupon(row)
                        && Math.abs(ChronoUnit.DAYS.between(day, usual(row).nearestTo(day))) <= LONG_WEEKEND_DAYS)
                .map(day ->
                        "its first_coupon_date, %s, sets its cycle; if that is only %s moved to a business day, give the unmoved date"
                                .formatted(day, usual(row).nearestTo(day)));
    }
}

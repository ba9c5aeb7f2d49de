package dev.indexwright.data;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.bond.BondTerms;
import dev.indexwright.calc.bond.CouponDates;
import dev.indexwright.calc.bond.CouponRates;
import dev.indexwright.calc.bond.ExCoupon;
import dev.indexwright.calc.bond.Frequency;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.ConventionText;
import dev.indexwright.field.CouponType;
import dev.indexwright.field.Field;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.DayCount;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns rows of the bonds table into the terms that the calculators take. */
public final class Instruments {

    private final Map<Integer, List<CouponRates.Step>> steps;
    private final Function<String, BusinessCalendar> calendars;
    private final BondRow[] builtFrom;
    private final BondTerms[] built;

    /** The function is asked for the empty name when a bond names no calendar. */
    Instruments(int bonds, Map<Integer, List<CouponRates.Step>> steps, Function<String, BusinessCalendar> calendars) {
        this.builtFrom = new BondRow[bonds];
        this.built = new BondTerms[bonds];
        this.steps = steps;
        this.calendars = calendars;
    }

    Instruments with(Function<String, BusinessCalendar> otherCalendars) {
        return new Instruments(built.length, steps, otherCalendars);
    }

    /** The empty columns without which the row has no terms. */
    public static List<String> lacking(BondRow row) {
        boolean zero = row.text(BondFields.COUPON_TYPE).equals(CouponType.ZERO.keyword());
        return (zero
                        ? Stream.of(BondFields.DATED_DATE)
                        : Stream.of(
                                BondFields.DATED_DATE, BondFields.COUPON, BondFields.FREQUENCY, BondFields.DAY_COUNT))
                .filter(field -> !row.has(field))
                .map(Field::name)
                .toList();
    }

    /** What has to be assumed about the bond's coupons up to a day, where the data cannot say what it really pays. */
    public Optional<String> assumption(int bond, BondRow row, LocalDate upTo) {
        CouponType type = row.keyword(BondFields.COUPON_TYPE, CouponType.class).orElse(CouponType.FIXED);
        boolean hasRates = steps.containsKey(bond);
        boolean floats = row.value(BondFields.FLOAT_DATE) < upTo.toEpochDay();
        String assumption = switch (type) {
            case INFLATION_LINKED -> "is valued in real terms, without its inflation uplift";
            case FLOATING, STEP -> hasRates ? "" : "has no rows in the coupons table, so its coupon is taken as fixed";
            case FIXED_TO_FLOAT ->
                hasRates || !floats
                        ? ""
                        : "has no rows in the coupons table, so its fixed coupon runs on past the float date";
            case FIXED, ZERO -> "";
        };
        return assumption.isEmpty()
                ? movedFirstCoupon(bond, row, upTo)
                : Optional.of("this " + type.keyword() + " bond " + assumption);
    }

    /** For a row with complete terms. A zero-coupon bond needs no frequency or day count: its yield is half-yearly, ACT/ACT. */
    public BondTerms terms(int bond, BondRow row) {
        if (!row.equals(builtFrom[bond])) {
            builtFrom[bond] = row;
            built[bond] = build(bond, row);
        }
        return built[bond];
    }

    private Optional<String> movedFirstCoupon(int bond, BondRow row, LocalDate upTo) {
        LocalDate stated = row.date(BondFields.FIRST_COUPON_DATE);
        if (stated == null || stated.plusYears(1).isBefore(upTo)) {
            return Optional.empty();
        }
        BondTerms terms = terms(bond, row);
        LocalDate used = terms.periodOn(terms.datedDate()).paymentDate();
        return used.equals(stated)
                ? Optional.empty()
                : Optional.of("its first_coupon_date, " + stated + ", is not one of its coupon dates, so " + used
                        + " is used; give coupon_dates if they do not follow from maturity");
    }

    private BondTerms build(int bond, BondRow row) {
        LocalDate dated = requireNonNull(row.date(BondFields.DATED_DATE));
        LocalDate firstCoupon = row.date(BondFields.FIRST_COUPON_DATE);
        LocalDate maturity = row.date(BondFields.MATURITY);
        LocalDate anchor = Stream.of(maturity, row.date(BondFields.FIRST_CALL_DATE), firstCoupon)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(dated);
        Frequency frequency = row.keyword(BondFields.FREQUENCY, Frequency.class).orElse(Frequency.HALF_YEARLY);
        List<MonthDay> stated = row.has(BondFields.COUPON_DATES)
                ? ConventionText.couponDates(row.text(BondFields.COUPON_DATES)).orElseThrow()
                : List.of();
        double coupon = row.has(BondFields.COUPON) ? row.value(BondFields.COUPON) : 0;
        return new BondTerms(
                dated,
                firstCoupon,
                maturity,
                new CouponDates(anchor, frequency, stated),
                new CouponRates(coupon, steps.getOrDefault(bond, List.of())),
                row.keyword(BondFields.DAY_COUNT, DayCount.class).orElse(DayCount.ACT_ACT),
                exCoupon(row));
    }

    private ExCoupon exCoupon(BondRow row) {
        if (!row.has(BondFields.EX_COUPON)) {
            return ExCoupon.NONE;
        }
        ConventionText.ExPeriod period =
                ConventionText.exPeriod(row.text(BondFields.EX_COUPON)).orElseThrow();
        return period.business()
                ? new ExCoupon.BusinessDays(period.days(), calendars.apply(row.text(BondFields.CALENDAR)))
                : new ExCoupon.CalendarDays(period.days());
    }
}

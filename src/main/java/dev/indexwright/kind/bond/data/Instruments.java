package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.CouponRates;
import dev.indexwright.kind.bond.calc.CouponSchedule;
import dev.indexwright.kind.bond.calc.ExCoupon;
import dev.indexwright.kind.bond.calc.Fixings;
import dev.indexwright.kind.bond.calc.FloatingRate;
import dev.indexwright.kind.bond.calc.Indexation;
import dev.indexwright.kind.bond.calc.SeriesLink;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.DayCount;
import dev.indexwright.time.DayCounter;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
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
                .filter(field ->
                        !row.has(field) && !(field.equals(BondFields.COUPON) && row.has(BondFields.REFERENCE_RATE)))
                .map(Field::name)
                .toList();
    }

    /** Whether {@link #lacking} would give nothing. It is asked of every bond, so it builds no list. */
    public static boolean hasTerms(BondRow row) {
        return (row.has(BondFields.DATED_DATE)
                        && row.has(BondFields.COUPON)
                        && row.has(BondFields.FREQUENCY)
                        && row.has(BondFields.DAY_COUNT))
                || lacking(row).isEmpty();
    }

    /** What has to be assumed about the bond's coupons up to a day, where the data cannot say what it really pays. */
    public Optional<String> assumption(int bond, BondRow row, LocalDate upTo, Fixings fixings) {
        CouponType type = row.couponType();
        boolean hasRates = steps.containsKey(bond);
        boolean floats = row.value(BondFields.FLOAT_DATE) < upTo.toEpochDay();
        String assumption = row.followsReferenceRate()
                ? ofReferenceRate(row, fixings)
                : switch (type) {
                    case INFLATION_LINKED ->
                        row.has(BondFields.INFLATION_INDEX)
                                ? ""
                                : "has no inflation_index, so it is valued in real terms, without its inflation uplift";
                    case FLOATING, STEP ->
                        hasRates ? "" : "has no rows in the coupons table, so its coupon is taken as fixed";
                    case FIXED_TO_FLOAT ->
                        hasRates || !floats
                                ? ""
                                : "has no rows in the coupons table, so its fixed coupon runs on past the float date";
                    case PIK ->
                        row.has(BondFields.AS_OF)
                                ? ""
                                : "has no as_of, so its par is taken as that at issue, and grows by every coupon since";
                    case FIXED, ZERO -> "";
                };
        return assumption.isEmpty()
                ? CouponCycle.doubt(row, upTo)
                : Optional.of("this " + type.keyword() + " bond " + assumption);
    }

    private String ofReferenceRate(BondRow row, Fixings fixings) {
        if (Double.isNaN(fixings.latestRate(link(row, BondFields.REFERENCE_RATE)))) {
            return "follows " + row.text(BondFields.REFERENCE_RATE)
                    + ", which has no value yet, so its yield takes the last stated coupon to run on";
        }
        return row.has(BondFields.SPREAD) ? "" : "has no spread, so it pays its reference rate alone";
    }

    /** For a row with complete terms. A zero-coupon bond needs no frequency or day count: its yield is half-yearly, ACT/ACT. */
    public BondTerms terms(int bond, BondRow row) {
        if (!row.equals(builtFrom[bond])) {
            builtFrom[bond] = row;
            built[bond] = build(bond, row);
        }
        return built[bond];
    }

    /** The calendar in which the bond counts business days. */
    public BusinessCalendar calendar(BondRow row) {
        return calendars.apply(row.text(BondFields.CALENDAR));
    }

    /** The rates that the coupons table gives. */
    public List<CouponRates.Step> couponRows(int bond) {
        return steps.getOrDefault(bond, List.of());
    }

    private BondTerms build(int bond, BondRow row) {
        CouponSchedule schedule = CouponCycle.of(row);
        DayCount dayCount = row.keyword(BondFields.DAY_COUNT, DayCount.class).orElse(DayCount.ACT_ACT);
        BondTerms terms = new BondTerms(
                schedule,
                new CouponRates(
                        or(row, BondFields.COUPON, 0),
                        couponRows(bond),
                        row.followsReferenceRate() ? floating(row, dayCount) : null,
                        row.paysInKind()),
                new DayCounter(
                        dayCount,
                        dayCount == DayCount.THIRTY_U_360 && schedule.dates().areMonthEnds(),
                        dayCount == DayCount.BUS_252 ? calendar(row) : null),
                exCoupon(row));
        return row.has(BondFields.INFLATION_INDEX)
                ? terms.linkedTo(new Indexation(
                        link(row, BondFields.INFLATION_INDEX),
                        row.value(BondFields.BASE_INDEX),
                        (int) or(row, BondFields.INDEX_LAG, Indexation.USUAL_LAG_MONTHS),
                        row.value(BondFields.PRINCIPAL_FLOOR) == 1))
                : terms;
    }

    private FloatingRate floating(BondRow row, DayCount dayCount) {
        return new FloatingRate(
                link(row, BondFields.REFERENCE_RATE),
                row.floatsFrom(),
                row.keyword(BondFields.RESET, FloatingRate.Reset.class).orElse(FloatingRate.Reset.IN_ADVANCE),
                (int) or(row, BondFields.RESET_LAG, 0),
                dayCount.keyword().endsWith("/360") ? 360 : 365,
                or(row, BondFields.SPREAD, 0),
                or(row, BondFields.RATE_FLOOR, Double.NEGATIVE_INFINITY),
                or(row, BondFields.RATE_CAP, Double.POSITIVE_INFINITY));
    }

    private SeriesLink link(BondRow row, Field series) {
        return new SeriesLink("bond " + row.id(), row.text(series), calendar(row));
    }

    private static double or(BondRow row, Field field, double ifEmpty) {
        return row.has(field) ? row.value(field) : ifEmpty;
    }

    private ExCoupon exCoupon(BondRow row) {
        if (!row.has(BondFields.EX_COUPON)) {
            return ExCoupon.NONE;
        }
        ConventionText.Lag period =
                ConventionText.lag(row.text(BondFields.EX_COUPON)).orElseThrow();
        return period.business()
                ? new ExCoupon.BusinessDays(period.days(), calendar(row))
                : new ExCoupon.CalendarDays(period.days());
    }
}

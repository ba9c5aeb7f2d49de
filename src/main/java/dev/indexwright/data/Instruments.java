package dev.indexwright.data;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.bond.BondTerms;
import dev.indexwright.calc.bond.CouponDates;
import dev.indexwright.calc.bond.CouponRates;
import dev.indexwright.calc.bond.ExCoupon;
import dev.indexwright.calc.bond.Frequency;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.ConventionText;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.DayCount;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    public boolean hasSteps(int bond) {
        return steps.containsKey(bond);
    }

    /** For a row with complete terms. A zero-coupon bond needs no frequency or day count: its yield is half-yearly, ACT/ACT. */
    public BondTerms terms(int bond, BondRow row) {
        if (!row.equals(builtFrom[bond])) {
            builtFrom[bond] = row;
            built[bond] = build(bond, row);
        }
        return built[bond];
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

package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.CouponPeriod;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.time.DayCount;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;

/** A bond's accrued interest at one settlement date, as a formula of its coupon and dates. */
record AccrualFormula(BondTerms terms, LocalDate settlement, Block.Line inputs, String suffix) {

    /** Per 100, before any index ratio. The suffix tells the columns of the previous close from the day's. */
    Term formula(Term frequency) {
        CouponPeriod period = terms.periodOn(settlement);
        Term rate = inputs.given("Coupon rate" + suffix, period.rateTo(settlement), CellStyle.PLAIN);
        Term start = inputs.given("Period starts" + suffix, period.start());
        Term end = inputs.given("Period ends" + suffix, period.paymentDate());
        Term day = inputs.given("Settlement" + suffix, settlement);
        Term regular = end.minus(start).times(frequency);
        Term year = terms.dayCount().convention() == DayCount.ACT_ACT && regular.gives(period.daysInYear())
                ? regular
                : Term.of(period.daysInYear());
        return settlement.isBefore(period.exDate())
                ? rate.times(days(start, period.start(), day, settlement)).over(year)
                : Term.of(0)
                        .minus(rate.times(days(day, settlement, end, period.paymentDate()))
                                .over(year));
    }

    /** A convention that a spreadsheet has no plain formula for is counted in actual days, and is then seen not to fit. */
    private Term days(Term from, LocalDate first, Term to, LocalDate last) {
        DayCount convention = terms.dayCount().convention();
        if (!convention.hasThirtyDayMonths()) {
            return to.minus(from);
        }
        boolean alwaysCapped = convention == DayCount.THIRTY_E_360 || convention == DayCount.THIRTY_365;
        DayNumber.Scale scale = convention.scaleFrom(first);
        return Term.function(
                DayNumber.of(last).on(scale) - DayNumber.of(first).on(scale),
                "(360*(YEAR(%2$s)-YEAR(%1$s))+30*(MONTH(%2$s)-MONTH(%1$s))+"
                        + (alwaysCapped ? "MIN(DAY(%2$s),30)" : "IF(DAY(%1$s)>=30,MIN(DAY(%2$s),30),DAY(%2$s))")
                        + "-MIN(DAY(%1$s),30))",
                from,
                to);
    }
}

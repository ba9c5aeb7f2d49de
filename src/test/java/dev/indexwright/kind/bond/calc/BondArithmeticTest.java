package dev.indexwright.kind.bond.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.DayCount;
import dev.indexwright.time.DayCounter;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures from published worked examples, and from hand calculation. */
class BondArithmeticTest {
    private static final BusinessCalendar LONDON = CalendarReader.named("london");

    static BondTerms bond(
            double coupon,
            String dated,
            String maturity,
            Frequency frequency,
            DayCount dayCount,
            ExCoupon ex,
            MonthDay... stated) {
        LocalDate end = LocalDate.parse(maturity);
        CouponDates dates = new CouponDates(end, frequency, List.of(stated));
        return new BondTerms(
                new CouponSchedule(LocalDate.parse(dated), null, null, end, dates),
                CouponRates.fixed(coupon),
                new DayCounter(dayCount, dates.areMonthEnds(), LONDON),
                ex);
    }

    private static BondTerms halfYearly(double coupon, String dated, String maturity, DayCount dayCount) {
        return bond(coupon, dated, maturity, Frequency.HALF_YEARLY, dayCount, ExCoupon.NONE);
    }

    private static CashFlows flows(BondTerms bond, String settlement) {
        return CashFlows.of(bond, LocalDate.parse(settlement), Redemption.promised(bond.maturity(), 100));
    }

    @ParameterizedTest
    @CsvSource({
        "THIRTY_360, 2024-06-15, 2024-07-01, 16",
        "THIRTY_360, 2024-06-15, 2024-09-01, 76",
        "THIRTY_360, 2024-01-15, 2024-03-31, 76",
        "THIRTY_E_360, 2024-01-15, 2024-03-31, 75",
        "THIRTY_360, 2024-01-31, 2024-03-31, 60",
        "THIRTY_360, 2024-01-31, 2024-02-29, 29",
        "THIRTY_360, 2023-02-28, 2023-03-31, 33",
        "THIRTY_U_360, 2023-02-28, 2023-03-31, 33",
        "THIRTY_365, 2024-01-15, 2024-03-31, 75"
    })
    void thirtyDayMonths(DayCount dayCount, LocalDate start, LocalDate end, int days) {
        assertThat(DayCounter.of(dayCount).days(start, end)).isEqualTo(days);
    }

    @Test
    void aTreasuryThatPaysAtMonthEnds() {
        assertThat(halfYearly(4.25, "2024-06-30", "2031-06-30", DayCount.ACT_ACT)
                        .accrued(LocalDate.of(2024, 8, 29)))
                .isCloseTo(0.692935, within(5e-7));
    }

    @Test
    void southAfricasR186() {
        BondTerms bond = bond(
                10.5,
                "1998-05-22",
                "2026-12-21",
                Frequency.HALF_YEARLY,
                DayCount.ACT_365,
                new ExCoupon.CalendarDays(10));

        assertThat(bond.accrued(LocalDate.of(2005, 8, 26))).isCloseTo(1.89863, within(5e-6));
        assertThat(flows(bond, "2005-08-26").dirtyPrice(7.5)).isCloseTo(133.54709, within(1e-5));
        assertThat(bond.accrued(LocalDate.of(2005, 12, 10))).isCloseTo(10.5 * 172 / 365, within(1e-12));
        assertThat(bond.accrued(LocalDate.of(2005, 12, 11))).isCloseTo(-10.5 * 10 / 365, within(1e-12));
    }

    @Test
    void southAfricasR2048WithStatedCouponDates() {
        BondTerms bond = bond(
                8.75,
                "2012-06-29",
                "2048-02-28",
                Frequency.HALF_YEARLY,
                DayCount.ACT_365,
                new ExCoupon.CalendarDays(10),
                MonthDay.of(2, 28),
                MonthDay.of(8, 31));

        assertThat(bond.accrued(LocalDate.of(2015, 9, 10))).isCloseTo(0.23973, within(5e-6));
        assertThat(flows(bond, "2015-09-10").dirtyPrice(9.185)).isCloseTo(95.75706, within(1e-5));
    }

    @Test
    void aKenyanBondThatPaysEvery182Days() {
        BondTerms bond = bond(
                12,
                "2020-02-17",
                LocalDate.of(2026, 2, 9).plusDays(182 * 7).toString(),
                Frequency.EVERY_182_DAYS,
                DayCount.ACT_364,
                ExCoupon.NONE);

        assertThat(bond.accrued(LocalDate.of(2025, 12, 8))).isCloseTo(3.9231, within(5e-5));
    }

    @Test
    void aPriceFromAYield() {
        BondTerms bond = halfYearly(5.75, "2007-11-15", "2017-11-15", DayCount.THIRTY_360);

        assertThat(flows(bond, "2008-02-15").dirtyPrice(6.5) - bond.accrued(LocalDate.of(2008, 2, 15)))
                .isCloseTo(94.634362, within(5e-7));
    }

    @Test
    void theLastPeriodEarnsSimpleInterest() {
        // 103 in a quarter of a year, for 101.
        YieldMeasures measures = flows(halfYearly(6, "2020-06-15", "2025-06-15", DayCount.THIRTY_360), "2025-03-15")
                .measures(101)
                .orElseThrow();

        assertThat(measures.yield()).isCloseTo(400 * 2.0 / 101, within(1e-10));
        assertThat(measures.modifiedDuration()).isCloseTo(0.25 * 101 / 103, within(1e-12));
    }

    @Test
    void aShortFirstPeriodPaysByDayCountAndNothingAccruesBeforeIt() {
        BondTerms bond = halfYearly(3.6, "2024-04-05", "2030-06-15", DayCount.THIRTY_360);

        assertThat(bond.accrued(LocalDate.of(2024, 4, 1))).isZero();
        assertThat(bond.periodOn(LocalDate.of(2024, 4, 1)).coupon()).isCloseTo(0.70, within(1e-12));
    }

    @Test
    void aLongFirstPeriodIsMeasuredAgainstEachRegularPeriodThatItSpans() {
        LocalDate maturity = LocalDate.of(2030, 7, 15);
        BondTerms bond = new BondTerms(
                new CouponSchedule(
                        LocalDate.of(2023, 12, 1),
                        LocalDate.of(2024, 7, 15),
                        null,
                        maturity,
                        new CouponDates(maturity, Frequency.HALF_YEARLY, List.of())),
                CouponRates.fixed(4),
                DayCounter.of(DayCount.ACT_ACT),
                ExCoupon.NONE);

        assertThat(bond.accrued(LocalDate.of(2024, 2, 15))).isCloseTo(2 * (45.0 / 184 + 31.0 / 182), within(1e-12));
        assertThat(bond.periodOn(LocalDate.of(2024, 1, 1)).coupon()).isCloseTo(2 * (45.0 / 184 + 1), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 20, 100, 400})
    void aYieldIsFoundHoweverExtremeThePrice(double price) {
        CashFlows flows = flows(halfYearly(5, "2020-06-15", "2050-06-15", DayCount.THIRTY_360), "2024-03-01");

        assertThat(flows.dirtyPrice(flows.measures(price).orElseThrow().yield()))
                .isCloseTo(price, withinPercentage(1e-8));
        assertThat(flows.measures(0)).isEmpty();
    }

    @Test
    void aLongLastPeriodIsMeasuredAgainstEachRegularPeriodThatItSpans() {
        LocalDate last = LocalDate.of(2025, 3, 1);
        BondTerms bond = new BondTerms(
                new CouponSchedule(
                        LocalDate.of(2020, 3, 1),
                        null,
                        last,
                        LocalDate.of(2025, 10, 15),
                        new CouponDates(last, Frequency.HALF_YEARLY, List.of())),
                CouponRates.fixed(6),
                DayCounter.of(DayCount.ACT_ACT),
                ExCoupon.NONE);

        assertThat(bond.accrued(LocalDate.of(2025, 9, 15))).isCloseTo(3 * (1 + 14.0 / 181), within(1e-12));
        assertThat(bond.periodOn(last).coupon()).isCloseTo(3 * (1 + 44.0 / 181), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        // 7.3% is 0.02 a day. The half-year from 15 July has 184 days.
        "ACT_365_CANADIAN, 2025-01-13, 3.64",
        "ACT_365_CANADIAN, 2025-01-14, 3.63",
        "ACT_365, 2025-01-14, 3.66",
        "NL_365, 2024-03-15, 1.18",
        "THIRTY_365, 2024-03-31, 1.5"
    })
    void accrualInAYearOf365Days(DayCount dayCount, LocalDate day, double accrued) {
        assertThat(halfYearly(7.3, "2020-01-15", "2035-01-15", dayCount).accrued(day))
                .isCloseTo(accrued, within(1e-12));
    }

    @Test
    void underActual360ACouponIsPaidByItsDays() {
        BondTerms bond = bond(5.4, "2020-03-15", "2025-03-15", Frequency.QUARTERLY, DayCount.ACT_360, ExCoupon.NONE);

        assertThat(bond.periodOn(LocalDate.of(2024, 4, 1)).coupon()).isCloseTo(1.38, within(1e-12));
        // At a yield of nothing the price is all that is paid: 100, and 365 days of interest.
        assertThat(flows(bond, "2024-03-15").dirtyPrice(0)).isCloseTo(100 + 5.4 * 365 / 360, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(names = {"THIRTY_U_360", "ACT_ACT", "ACT_360", "BUS_252", "ACT_365_CANADIAN"})
    void noBondAccruesMoreThanItThenPays(DayCount dayCount) {
        for (String maturity : List.of("2030-01-15", "2030-08-31", "2030-12-31")) {
            BondTerms bond = halfYearly(6, "2020-01-01", maturity, dayCount);
            LocalDate.of(2023, 1, 1)
                    .datesUntil(LocalDate.of(2025, 1, 1))
                    .forEach(day -> assertThat(bond.accrued(day))
                            .as("%s on %s", maturity, day)
                            .isBetween(0.0, bond.periodOn(day).coupon() + 1e-12));
        }
    }
}

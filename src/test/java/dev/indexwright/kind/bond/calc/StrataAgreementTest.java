package dev.indexwright.kind.bond.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.pricer.bond.DiscountingFixedCouponBondProductPricer;
import com.opengamma.strata.product.LegalEntityId;
import com.opengamma.strata.product.SecurityId;
import com.opengamma.strata.product.bond.FixedCouponBond;
import com.opengamma.strata.product.bond.FixedCouponBondYieldConvention;
import com.opengamma.strata.product.bond.ResolvedFixedCouponBond;
import dev.indexwright.time.DayCount;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Accrual and yield against OpenGamma Strata's pricer, over a grid of conventions, maturities, coupons and days. */
class StrataAgreementTest {

    private static final DiscountingFixedCouponBondProductPricer PRICER =
            DiscountingFixedCouponBondProductPricer.DEFAULT;
    private static final Set<DayCount> UNKNOWN_TO_STRATA = Set.of(DayCount.THIRTY_365, DayCount.ACT_365_CANADIAN);
    private static final String DATED = "2023-11-20";
    private static final List<LocalDate> SETTLEMENTS = LocalDate.of(2023, 11, 21)
            .datesUntil(LocalDate.of(2026, 3, 14), java.time.Period.ofDays(13))
            .toList();

    static Stream<Arguments> grid() {
        return Stream.of(Frequency.ANNUAL, Frequency.HALF_YEARLY, Frequency.QUARTERLY, Frequency.MONTHLY)
                .flatMap(frequency -> Stream.of(DayCount.values())
                        .filter(dayCount -> !UNKNOWN_TO_STRATA.contains(dayCount))
                        .map(dayCount -> Arguments.of(frequency, dayCount)));
    }

    @ParameterizedTest
    @MethodSource("grid")
    void accruedInterest(Frequency frequency, DayCount dayCount) {
        for (String maturity : List.of("2026-03-15", "2031-07-31", "2044-02-29", "2054-10-01")) {
            BondTerms ours = BondArithmeticTest.bond(4.375, DATED, maturity, frequency, dayCount, ExCoupon.NONE);
            ResolvedFixedCouponBond theirs = strata(4.375, maturity, frequency, dayCount);
            for (LocalDate day : SETTLEMENTS) {
                assertThat(ours.accrued(day))
                        .as("%s on %s", maturity, day)
                        .isCloseTo(PRICER.accruedInterest(theirs, day), within(1e-10));
            }
        }
    }

    /** Under the other day counts Strata's regular coupons vary with the days, where a bond's really do not. */
    static Stream<Arguments> gridOfEqualCoupons() {
        return grid().filter(point -> Set.of(DayCount.ACT_ACT, DayCount.THIRTY_360, DayCount.THIRTY_E_360)
                .contains((DayCount) point.get()[1]));
    }

    @ParameterizedTest
    @MethodSource("gridOfEqualCoupons")
    void yieldDurationAndConvexity(Frequency frequency, DayCount dayCount) {
        for (String maturity : List.of("2026-03-15", "2031-07-01", "2054-10-20")) {
            for (double coupon : List.of(0.125, 4.375, 11.0)) {
                BondTerms ours = BondArithmeticTest.bond(coupon, DATED, maturity, frequency, dayCount, ExCoupon.NONE);
                ResolvedFixedCouponBond theirs = strata(coupon, maturity, frequency, dayCount);
                SETTLEMENTS.stream()
                        .filter(day -> day.isAfter(LocalDate.of(2024, 10, 20)))
                        .forEach(day -> {
                            compare(ours, theirs, day, -0.004);
                            compare(ours, theirs, day, 0.062);
                        });
            }
        }
    }

    private static void compare(BondTerms ours, ResolvedFixedCouponBond theirs, LocalDate day, double yield) {
        double dirty = 100 * PRICER.dirtyPriceFromYield(theirs, day, yield);
        YieldMeasures measures = CashFlows.of(ours, day, Redemption.promised(ours.maturity(), 100))
                .measures(dirty)
                .orElseThrow();

        assertThat(measures.yield()).as("%s on %s", ours.maturity(), day).isCloseTo(100 * yield, within(1e-8));
        assertThat(measures.modifiedDuration())
                .isCloseTo(PRICER.modifiedDurationFromYield(theirs, day, yield), within(1e-8));
        assertThat(measures.convexity()).isCloseTo(PRICER.convexityFromYield(theirs, day, yield), within(1e-6));
    }

    private static ResolvedFixedCouponBond strata(
            double coupon, String maturity, Frequency frequency, DayCount dayCount) {
        return FixedCouponBond.builder()
                .securityId(SecurityId.of("test", "bond"))
                .legalEntityId(LegalEntityId.of("test", "issuer"))
                .currency(Currency.USD)
                .notional(100)
                .fixedRate(coupon / 100)
                .accrualSchedule(PeriodicSchedule.of(
                        LocalDate.parse(DATED),
                        LocalDate.parse(maturity),
                        com.opengamma.strata.basics.schedule.Frequency.ofMonths(12 / frequency.perYear()),
                        BusinessDayAdjustment.NONE,
                        StubConvention.SHORT_INITIAL,
                        true))
                .dayCount(
                        switch (dayCount) {
                            case THIRTY_360 -> DayCounts.THIRTY_360_ISDA;
                            case THIRTY_E_360 -> DayCounts.THIRTY_E_360;
                            case ACT_ACT -> DayCounts.ACT_ACT_ICMA;
                            case ACT_365 -> DayCounts.ACT_365F;
                            case ACT_364 -> DayCounts.ACT_364;
                            case ACT_360 -> DayCounts.ACT_360;
                            case THIRTY_U_360 -> DayCounts.THIRTY_U_360;
                            case NL_365 -> DayCounts.NL_365;
                            case BUS_252 ->
                                com.opengamma.strata.basics.date.DayCount.ofBus252(
                                        com.opengamma.strata.basics.date.HolidayCalendarIds.GBLO);
                            case THIRTY_365, ACT_365_CANADIAN -> throw new IllegalArgumentException(dayCount.keyword());
                        })
                .yieldConvention(FixedCouponBondYieldConvention.US_STREET)
                .settlementDateOffset(DaysAdjustment.NONE)
                .build()
                .resolve(ReferenceData.standard());
    }
}

package dev.indexwright.kind.bond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.index.IborIndices;
import com.opengamma.strata.basics.index.OvernightIndices;
import com.opengamma.strata.basics.index.RateIndex;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeries;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeriesBuilder;
import com.opengamma.strata.market.curve.ConstantCurve;
import com.opengamma.strata.market.curve.Curves;
import com.opengamma.strata.pricer.rate.ImmutableRatesProvider;
import com.opengamma.strata.pricer.rate.RateComputationFn;
import com.opengamma.strata.pricer.rate.RatesProvider;
import com.opengamma.strata.product.common.PayReceive;
import com.opengamma.strata.product.rate.OvernightCompoundedRateComputation;
import com.opengamma.strata.product.rate.RateComputation;
import com.opengamma.strata.product.swap.IborRateCalculation;
import com.opengamma.strata.product.swap.NotionalSchedule;
import com.opengamma.strata.product.swap.OvernightRateCalculation;
import com.opengamma.strata.product.swap.PaymentSchedule;
import com.opengamma.strata.product.swap.RateAccrualPeriod;
import com.opengamma.strata.product.swap.RateCalculation;
import com.opengamma.strata.product.swap.RateCalculationSwapLeg;
import com.opengamma.strata.product.swap.RatePaymentPeriod;
import dev.indexwright.Indexwright;
import dev.indexwright.result.BondMeasures;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Floating periods against OpenGamma Strata, on invented rates and the TARGET calendar. */
class FloatersTest {
    private static final ReferenceData REFERENCE = ReferenceData.standard();
    private static final HolidayCalendar TARGET = HolidayCalendarIds.EUTA.resolve(REFERENCE);
    private static final LocalDate ISSUED = LocalDate.of(2022, 1, 4);
    private static final LocalDate LAST = LocalDate.of(2024, 12, 31);
    private static final double SPREAD = 0.0085;

    @TempDir
    Path folder;

    /** As fractions, from a seeded walk. */
    private static LocalDateDoubleTimeSeries fixings(int lag) {
        Random random = new Random(1);
        LocalDateDoubleTimeSeriesBuilder series = LocalDateDoubleTimeSeries.builder();
        double rate = 3;
        for (LocalDate day : TARGET.businessDays(ISSUED.minusMonths(1), LAST).toList()) {
            rate += Math.rint(30 * random.nextGaussian()) / 1000;
            series.put(TARGET.shift(day, lag), rate / 100);
        }
        return series.build();
    }

    private Path data(String reset, int lag, LocalDate... priced) {
        return new Workspace(folder)
                .write(
                        "bonds.csv",
                        Workspace.HEADER + ",calendar,reference_rate,spread,reset,reset_lag\n"
                                + "F,Bank,EUR,,floating,4,ACT/360,%s,2026-01-04,1e9,target,RATE,85,%s,%d\n"
                                        .formatted(ISSUED, reset, lag))
                .write(
                        "series.csv",
                        fixings(0).stream()
                                .map(point -> point.getDate() + "," + 100 * point.getValue() + "\n")
                                .collect(Collectors.joining("", "date,RATE\n", "")))
                .write(
                        "prices.csv",
                        Stream.of(priced)
                                .map(day -> day + ",F,100\n")
                                .collect(Collectors.joining("", "date,id,price\n", "")))
                .root();
    }

    private static List<RateAccrualPeriod> periods(RateCalculation calculation) {
        return RateCalculationSwapLeg.builder()
                .payReceive(PayReceive.RECEIVE)
                .accrualSchedule(PeriodicSchedule.builder()
                        .startDate(ISSUED)
                        .endDate(LocalDate.of(2024, 10, 4))
                        .frequency(Frequency.P3M)
                        .businessDayAdjustment(BusinessDayAdjustment.NONE)
                        .build())
                .paymentSchedule(PaymentSchedule.builder()
                        .paymentFrequency(Frequency.P3M)
                        .paymentDateOffset(DaysAdjustment.NONE)
                        .build())
                .notionalSchedule(NotionalSchedule.of(Currency.EUR, 100))
                .calculation(calculation)
                .build()
                .resolve(REFERENCE)
                .getPaymentPeriods()
                .stream()
                .map(period -> ((RatePaymentPeriod) period).getAccrualPeriods().get(0))
                .toList();
    }

    private static double rate(
            RateComputation computation, LocalDate start, LocalDate end, RateIndex index, int shift) {
        RatesProvider market = ImmutableRatesProvider.builder(LAST.plusMonths(1))
                .indexCurve(index, ConstantCurve.of(Curves.zeroRates("none", DayCounts.ACT_365F), 0))
                .timeSeries(index, fixings(shift))
                .build();
        return RateComputationFn.standard().rate(computation, start, end, market);
    }

    private BondMeasures ours(String reset, int lag, LocalDate day) {
        return Indexwright.analytics(data(reset, lag, day), day, day).bonds().get(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void ratesSetInAdvanceAgree(int lag) {
        List<RateAccrualPeriod> periods = periods(IborRateCalculation.builder()
                .index(IborIndices.EUR_EURIBOR_3M)
                .fixingDateOffset(DaysAdjustment.ofBusinessDays(-lag, HolidayCalendarIds.EUTA))
                .build());

        assertThat(periods).hasSize(11).allSatisfy(period -> {
            LocalDate day = period.getEndDate().minusDays(1);
            double rate = rate(
                            period.getRateComputation(),
                            period.getStartDate(),
                            period.getEndDate(),
                            IborIndices.EUR_EURIBOR_3M,
                            0)
                    + SPREAD;
            BondMeasures ours = ours("in-advance", lag, day);

            assertThat(ours.coupon()).isCloseTo(100 * rate, within(1e-12));
            assertThat(ours.accrued()).isCloseTo(100 * rate * (period.getYearFraction() - 1 / 360.0), within(1e-12));
        });
    }

    /** Strata has no lookback, so its series is moved by the lag. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 5})
    void compoundedRatesAgree(int lag) {
        List<RateAccrualPeriod> periods = periods(OvernightRateCalculation.of(OvernightIndices.EUR_ESTR));

        assertThat(periods).hasSize(11).allSatisfy(period -> {
            LocalDate start = period.getStartDate();
            for (LocalDate day : List.of(TARGET.shift(start, 8), TARGET.previous(period.getEndDate()))) {
                RateComputation soFar =
                        OvernightCompoundedRateComputation.of(OvernightIndices.EUR_ESTR, start, day, REFERENCE);
                double rate = rate(soFar, start, day, OvernightIndices.EUR_ESTR, lag) + SPREAD;

                assertThat(ours("compounded", lag, day).accrued())
                        .isCloseTo(100 * rate * DayCounts.ACT_360.yearFraction(start, day), within(1e-11));
            }
        });
    }

    /** On 4 March, 31 of the period's 91 days are left. Simple interest for that time gives t / (1 + y t). */
    @Test
    void durationRunsToTheNextReset() {
        LocalDate day = LocalDate.of(2024, 3, 4);
        BondMeasures inAdvance = ours("in-advance", 2, day);
        double years = 31 / 91.0 / 4;

        assertThat(inAdvance.modifiedDuration())
                .isCloseTo(years / (1 + inAdvance.yield() / 100 * years), within(1e-12));
        assertThat(ours("compounded", 2, day).modifiedDuration()).isCloseTo(1 / 91.0 / 4, within(1e-6));
    }

    @Test
    void aRateOfALaterDayChangesNothing() {
        LocalDate day = LocalDate.of(2024, 3, 4);
        Workspace workspace = new Workspace(data("compounded", 0, day));
        BondMeasures before =
                Indexwright.analytics(folder, day, day.plusDays(3)).bonds().get(0);
        workspace.write(
                "series.csv",
                Workspace.read(workspace.path("series.csv")).replaceAll("(?m)^(2024-03-0[56]),.*$", "$1,9"));

        assertThat(Indexwright.analytics(folder, day, day.plusDays(3)).bonds()).containsExactly(before);
    }
}

package dev.indexwright.kind.bond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hand-calculated figures for bonds whose terms are out of the ordinary. */
class AnalyticsTest {
    private static final String HEADER = "id,currency,coupon_type,par,coupon,frequency,day_count,issue_date,maturity";

    @TempDir
    Path folder;

    private Workspace bond(String columns, String cells, String day, double price) {
        return new Workspace(folder)
                .write("data/bonds.csv", HEADER + columns + "\nA,USD,fixed,100000000," + cells + "\n")
                .write("data/prices.csv", "date,id,price\n" + day + ",A," + price + "\n");
    }

    private Cli analytics(String day, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("analytics", "--data", folder.resolve("data"), "--date", day), Arrays.stream(more))
                .toArray());
    }

    private CsvRows.Line measures(String day, Object... more) {
        return CsvRows.parse(analytics(day, more).succeeded().out()).get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                // 7.2% is 0.02 a day.
                "name; 7.2,2,30U/360,2020-08-31,2030-08-31,x; 2023-08-30; 3.60",
                "name; 7.2,2,30/360 US,2020-08-31,2030-08-31,x; 2023-08-30; 3.64",
                "name; 7.2,2,30U/360,2020-08-28,2030-08-28,x; 2023-03-28; 0.60",
                "first_coupon_date; 7.2,2,30/360,2015-02-10,2025-02-10,2015-09-01; 2024-06-03; 1.84",
                "first_coupon_date; 7.2,2,30/360,2015-02-10,2025-02-10,2015-08-20; 2024-06-03; 2.06",
                "last_coupon_date; 7.2,2,30/360,2020-03-01,2025-10-15,2025-03-01; 2025-09-15; 3.88",
                "last_coupon_date; 7.2,2,30/360,2020-03-01,2025-10-15,2025-09-01; 2025-09-15; 0.28",
                "last_coupon_date; 7.2,2,30/360,2020-03-01,2035-10-15,2025-04-15; 2025-11-15; 0.60",
                "flat_date; 7.2,2,30/360,2020-03-01,2035-03-01,2024-06-03; 2024-06-03; 0",
                "flat_date; 7.2,2,30/360,2020-03-01,2035-03-01,2024-06-04; 2024-06-03; 1.84"
            })
    void accruedInterest(String column, String cells, String day, double accrued) {
        bond("," + column, cells, day, 100);

        assertThat(measures(day).number("accrued")).isCloseTo(accrued, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"30E+/360", "30E/360 ISDA", "ACT/ACT ISDA", "ACT/365L", "ACT/365.25"})
    void aDayCountThatIsNotImplementedIsRefused(String name) {
        bond("", "5,2," + name + ",2020-03-01,2035-03-01", "2024-06-03", 100);

        analytics("2024-06-03").refused("bonds.csv:2", name);
    }

    @Test
    void accrualPastTheCouponIsNamed() {
        bond("", "7.3,2,ACT/365,2020-01-15,2035-01-15", "2025-01-14", 100);

        assertThat(analytics("2025-01-14").err())
                .contains("accrues 3.660000, which is more than its coupon of 3.650000", "ACT/365 Canadian");
    }

    @Test
    void aSinkingFundCountsOnceItIsKnown() {
        // 31, 29.5, 28 and 26.5 in the next four years are worth 90 at 10.893260%.
        Workspace workspace =
                bond("", "6,1,30/360,2020-06-03,2028-06-03", "2024-06-03", 90).write("data/redemptions.csv", """
            id,date,fraction,price,as_of
            A,2025-06-03,0.25,100,2024-06-03
            A,2026-06-03,0.3333333333333333,100,2024-06-03
            A,2027-06-03,0.5,100,2024-06-03
            """);
        CsvRows.Line known = measures("2024-06-03");
        workspace.replace("data/redemptions.csv", "100,2024-06-03", "100,2024-06-04");

        assertThat(known.number("yield")).isCloseTo(10.893260, within(5e-7));
        assertThat(known.number("modified_duration")).isCloseTo(2.080330, within(5e-7));
        assertThat(known.number("average_life")).isCloseTo((365 + 730 + 1095 + 1461) / 4.0 / 365.25, within(1e-12));
        assertThat(measures("2024-06-03").number("average_life")).isEqualTo(4);
    }

    @Test
    void aBondStaysCallableUntilItsLastCall() {
        // 102.5 in half a year, for 103.
        Workspace workspace = bond(
                ",first_call_date,last_call_date", "5,2,30/360,2013-06-03,2043-06-03,2023-06-03,", "2024-06-03", 103);
        assertThat(measures("2024-06-03").number("yield_to_worst")).isCloseTo(200 * (102.5 / 103 - 1), within(1e-10));

        workspace.replace("data/bonds.csv", "2023-06-03,", "2023-06-03,2023-12-03");
        CsvRows.Line lapsed = measures("2024-06-03");
        assertThat(lapsed.number("yield_to_worst")).isEqualTo(lapsed.number("yield"));
    }

    @Test
    void aMaturityOnASaturdayIsPaidOnMonday() {
        bond("", "0,2,ACT/ACT,2020-03-07,2024-09-07", "2024-09-06", 99.95);

        assertThat(analytics("2024-09-06").err()).contains("it is paid on 2024-09-09");
        assertThat(measures("2024-09-06", "--short-yield", "money-market").number("yield"))
                .isCloseTo(100 * (100 / 99.95 - 1) * 365 / 3, within(1e-9));
        assertThat(analytics("2024-09-06", "--settle", "2024-09-09").succeeded().err())
                .contains("A: left out", "nothing of it is outstanding");
    }

    @ParameterizedTest
    @CsvSource({"6, 2024-02-27, 173", "6, 2024-02-28, -8", "7, 2024-02-27, -9"})
    void anExCouponPeriodCountsBackToTheFirstSettlementWithoutTheCoupon(int lag, String settlement, int days) {
        bond(
                ",ex_coupon,calendar",
                "4,2,ACT/ACT,2020-03-07,2030-03-07," + lag + " business days,london",
                "2024-02-26",
                99);

        assertThat(measures("2024-02-26", "--settle", settlement).number("accrued"))
                .isCloseTo(2.0 * days / 182, within(1e-12));
    }

    @Test
    void aLastCallDateBetweenCouponsIsNoCallDate() {
        // The last call was on 15 March, so the worst that is left is maturity.
        bond(
                ",first_call_date,last_call_date",
                "10,2,30/360,2020-03-15,2030-03-15,2022-03-15,2024-09-01",
                "2024-08-30",
                104);
        CsvRows.Line bond = measures("2024-08-30");
        assertThat(bond.key("yield_to_worst")).isEqualTo(bond.key("yield"));
    }
}

package dev.indexwright.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Reference;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Vendors' exports as people saved them. The expected figures were read from the files with pandas. */
class RealExportsTest {

    @TempDir
    Path folder;

    private Workspace mapping(String yaml, String file) {
        String path = Reference.path("data/layouts/" + file).toAbsolutePath().toString();
        return new Workspace(folder).write("data/data.yaml", yaml.replace("FILE", "'" + path + "'"));
    }

    private Cli inspect(String table) {
        return Cli.run("inspect", "--data", folder.resolve("data"), "--table", table)
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CDX_IG_CDSI_GEN_5Y_Corp.xlsx                     |                              | 1855 | 2011-09-09 132.25            | 2019-02-11 67.84
            DEXUSEU.csv                                      |                              | 6770 | 1999-01-04 1.1812            | 2025-12-31 1.1736
            EFFR.csv                                         |                              | 5987 | 2000-07-03 7.03              | 2024-05-03 5.33
            VIX_History.csv                                  |                              | 9241 | 1990-01-02 17.24             | 2026-07-31 15.99
            investing_USD_NGN_2019_2024.csv                  |                              | 1567 | 2019-01-01 307               | 2025-01-01 1537.57
            investing_fr_USD_MAD.csv                         |                              | 4196 | 2010-01-01 7.8968            | 2026-01-30 9.1231
            ishares_EMHY.xlsx                                | sheet: Historical            | 2924 | 2012-04-03 50.015427         | 2023-11-14 34.104406
            nasdaq_HistoricalData_AAPL.csv                   |                              | 1258 | 2019-09-19 55.24             | 2024-09-18 220.69
            spdji_PerformanceGraphExport_a.xls               |                              | 1258 | 2018-08-02 233.5             | 2023-08-02 400.19
            spdji_iTraxx_Cboe_Europe_Main_1M_Volatility.xls  |                              | 2624 | 2014-03-31 37.09             | 2024-08-16 27.91
            yfinance_history_tz_MSFT.csv                     |                              | 1256 | 2020-08-10 208.25            | 2025-08-08 522.0399780273438
            yfinance_history_tz_MSFT.csv                     | columns: {value: Adj Close}  | 1256 | 2020-08-10 199.5213165283203 | 2025-08-08 522.0399780273438
            """)
    void aSeriesIsRead(String file, String setting, int values, String first, String last) {
        mapping("series:\n  X:\n    file: FILE\n    " + Objects.toString(setting, ""), file);

        Cli result = inspect("series");

        assertThat(CsvRows.parse(result.out()).stream().map(row -> row.key("id", "date", "value")))
                .hasSize(values)
                .startsWith("X " + first)
                .endsWith("X " + last);
        assertThat(result.err()).isEmpty();
    }

    @Test
    void dollarsPerEuroBecomeEurosPerDollar() {
        mapping("fx: {EUR: {file: FILE, columns: {rate: DEXUSEU}, invert: rate}}", "DEXUSEU.csv");

        List<CsvRows.Line> rates = CsvRows.parse(inspect("fx").out());

        assertThat(rates).hasSize(6770);
        assertThat(rates.get(0).key("date", "currency")).isEqualTo("1999-01-04 EUR");
        assertThat(rates.get(0).number("rate")).isEqualTo(1 / 1.1812);
    }

    @Test
    void bloombergsTwoDigitYearsSpanTwoCenturiesAndItsRuinedIdsAreNamed() {
        mapping("bonds: FILE", "bloomberg_municipal.csv");

        Cli result = inspect("bonds");

        List<CsvRows.Line> bonds = CsvRows.parse(result.out());
        assertThat(bonds.stream().map(row -> row.key("id", "coupon", "dated_date", "maturity", "tax_status")))
                .hasSize(1000)
                .contains("645913AA2 7.425 1997-06-15 2029-02-15 taxable", "66585VCB9 0 2021-07-01 2066-06-01 exempt");
        assertThat(bonds.stream().collect(Collectors.groupingBy(row -> row.text("tax_status"), Collectors.counting())))
                .isEqualTo(Map.of("exempt", 700L, "taxable", 278L, "amt", 22L));
        assertThat(result.err()).contains(":427: warning: the id '8.83E+13'", "'9.28E+10'", "'4.95E+85'");
    }

    @Test
    void aFundsHoldingsAreFoundAmongItsSheets() {
        mapping("""
                bonds:
                  file: FILE
                  where: Asset Class = 'Fixed Income' and Location != 'Supranational'
                  columns: {id: [Name, Coupon (%), Maturity], country: Location}
                """, "ishares_EMHY.xlsx");

        assertThat(CsvRows.parse(inspect("bonds").out()).stream()
                        .map(row -> row.key("id", "country", "par", "dated_date")))
                .hasSize(634)
                .contains("PETROLEOS MEXICANOS 7.69 Jan 23, 2050 MX 4000000 2020-07-23");
    }

    @Test
    void fidelitysMunicipalsAreScreenedByStateRatingAndMaturity() {
        Workspace workspace = mapping("""
                bonds:
                  file: FILE
                  defaults: {currency: USD, coupon_type: fixed, frequency: 2, day_count: 30/360, par: 5 million, issue_date: 2020-01-01}
                prices:
                  file: FILE
                  columns: {price: Price Ask}
                  defaults: {date: 2025-06-26}
                """, "fidelity_municipal.csv")
                .write("m.yaml", Workspace.METHODOLOGY)
                .replace("m.yaml", "require: par >= 100 million", """
                        require: par > 0
                          - {id: coasts, says: California or New York., require: "state in ['CA', 'NY']"}
                          - {id: high-grade, says: At least AA-., require: lowest_rating >= 'AA-'}
                          - {id: term, says: Over a year to run., require: maturity > month_end + 1 year}""");

        workspace
                .command("rebalance", "--date", "2025-06-30", "--out", workspace.path("out"))
                .succeeded();

        List<CsvRows.Line> decisions = workspace.output("decisions.csv");
        assertThat(decisions.stream().map(row -> row.text("id")).distinct())
                .hasSize(12_537)
                .contains("032222BL4");
        assertThat(decisions.stream().collect(Collectors.groupingBy(row -> row.text("rule"), Collectors.counting())))
                .containsAllEntriesOf(Map.of("coasts", 10_538L, "high-grade", 1449L, "term", 4424L));
        assertThat(workspace.output("constituents.csv")).hasSize(941);
    }
}

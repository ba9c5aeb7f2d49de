package dev.indexwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.calc.risk.Performance;
import dev.indexwright.result.Figure;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.result.WarningSummary;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Reference;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceResultsTest {

    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({
        "muni-2024, national-amt-free-muni, 2024-02-29, 2024-06-07",
        "muni-2017, national-amt-free-muni, 2017-08-31, 2017-11-07",
        "africa-2024, africa-sovereign, 2024-02-29, 2024-07-05"
    })
    void agreesWithAnIndependentCalculation(String name, String methodology, String from, String to) {
        Path folder = Reference.path("cases/" + name);
        agrees(methodology, folder, name.startsWith("muni") ? folder.resolve("pro-rata") : folder, from, to);
    }

    @ParameterizedTest
    @CsvSource({"muni-2024, 2024-02-29, 2024-06-07", "muni-2017, 2017-08-31, 2017-11-07"})
    void soDoesTheSmallestFirstProcedure(String name, String from, String to) {
        Path overlay = new Workspace(out).write("m.yaml", """
        format: 1
        extends: national-amt-free-muni
        capping:
          - {id: large-issuer-cap, procedure: smallest-first}
        """).path("m.yaml");
        agrees(overlay.toString(), Reference.path("cases/" + name), Reference.path("cases/" + name), from, to);
    }

    @ParameterizedTest
    @CsvSource({
        "liquid, 2023-01-31",
        "liquid-settled, 2023-01-31",
        "diversified, 2023-01-31",
        "fallen-angels, 2023-01-31",
        "largest, 2023-03-17"
    })
    void soDoRuleBooksThatAreWrittenInFormulas(String name, String from) {
        Path folder = Reference.path("cases/rule-books");
        agrees(
                folder.resolve(name + ".yaml").toString(),
                folder.resolve("data"),
                folder.resolve(name),
                from,
                "2024-03-28");
    }

    private void agrees(String methodology, Path folder, Path expected, String from, String to) {
        Cli.run("run", methodology, "--data", folder, "--from", from, "--to", to, "--out", out)
                .succeeded();

        List<CsvRows.Line> levels = CsvRows.read(out.resolve("levels.csv"));
        Map<String, String> tickers = new HashMap<>();
        Map<String, String> indices = new HashMap<>();
        levels.stream().filter(row -> row.text("return_type").equals("total")).forEach(row -> {
            tickers.put(row.key("index", "currency"), row.text("ticker"));
            indices.put(row.text("ticker"), row.text("index"));
        });
        assertClose(
                numbers(
                        levels,
                        row -> row.key("date", "return_type") + tickers.get(row.key("index", "currency")),
                        "level"),
                numbers(
                        CsvRows.read(expected.resolve("expected-levels.csv")),
                        row -> row.key("date", "return_type") + row.text("ticker"),
                        "level"),
                level -> 1e-8 * level);
        assertClose(
                numbers(
                        CsvRows.read(out.resolve("constituents.csv")),
                        row -> row.key("rebalance_date", "id") + row.text("index"),
                        "reference_weight"),
                numbers(
                        CsvRows.read(expected.resolve("expected-weights.csv")),
                        row -> row.key("rebalance_date", "id") + indices.get(row.text("ticker")),
                        "reference_weight"),
                weight -> 1e-9);
    }

    private static Map<String, Double> numbers(
            List<CsvRows.Line> rows, Function<CsvRows.Line, String> key, String column) {
        return rows.stream().collect(Collectors.toMap(key, row -> row.number(column), (one, same) -> one));
    }

    private static void assertClose(
            Map<String, Double> actual, Map<String, Double> expected, DoubleUnaryOperator tolerance) {
        assertThat(actual).hasSameSizeAs(expected).isNotEmpty();
        expected.forEach((key, value) ->
                assertThat(actual.get(key)).as(key).isCloseTo(value, within(tolerance.applyAsDouble(value))));
    }

    @Test
    void aUsersOwnIndexOnRealTreasuryPrices() {
        Methodology methodology = Indexwright.load(Reference.path("cases/treasury-long.yaml"));
        RunRequest request = RunRequest.on(Reference.path("data/treasury"));

        RunResult result = Indexwright.run(methodology, request);
        assertThat(WarningSummary.count(result.warnings(), Warning.Concern.SUSPECT))
                .isZero();
        assertThat(result.series("UST20").on(LocalDate.of(2016, 1, 29))).isCloseTo(168.338631559, within(1e-9));
        // The 4.5% bond of February 2036 has twenty years left at the end of January 2016, but not a month later.
        assertThat(Indexwright.explainBond(methodology, request, LocalDate.of(2016, 1, 29), "912810FT0")
                        .indices()
                        .get(0)
                        .included())
                .isTrue();
        assertThat(Indexwright.explainBond(methodology, request, LocalDate.of(2016, 2, 29), "912810FT0")
                        .indices()
                        .get(0)
                        .summary())
                .startsWith(
                        "is deleted by rule long-maturity: maturity is 2036-02-15, month_end + 20 years is 2036-02-29");
    }

    @ParameterizedTest
    @CsvSource({"nyse, nyse", "sifma, us_bond"})
    void calendarsMatchTheDaysThatWereReallyClosed(String calendar, String list) {
        List<CsvRows.Line> expected = CsvRows.read(Reference.path("data/calendars/" + list + "_closed_1989_2025.csv"));
        String printed = Cli.run("calendar", calendar, "--from", "1989-01-01", "--to", "2025-12-31")
                .succeeded()
                .out();

        assertThat(CsvRows.parse(printed))
                .map(row -> row.text("date"))
                .isEqualTo(expected.stream().map(row -> row.text("date")).toList());
    }

    @Test
    void giltsMatchTheirPublishedAnalytics() {
        Map<String, CsvRows.Line> ours = CsvRows.parse(Cli.run(
                                "analytics",
                                "--data",
                                Reference.path("data/gilts"),
                                "--date",
                                "2023-12-01",
                                "--settle",
                                "2023-12-04",
                                "--short-yield",
                                "money-market")
                        .succeeded()
                        .out())
                .stream()
                .collect(Collectors.toMap(row -> row.text("id"), row -> row));

        assertThat(CsvRows.read(Reference.path("data/published/gilts_2023-12-01_settling_12-04.csv")))
                .hasSize(62)
                .allSatisfy(published -> {
                    CsvRows.Line gilt = ours.get(published.text("id"));
                    assertThat(gilt.number("accrued")).isCloseTo(published.number("accrued"), within(1e-6));
                    for (String measure : List.of("yield", "modified_duration")) {
                        assertThat(gilt.number(measure)).isCloseTo(published.number(measure), within(1e-6));
                    }
                });
    }

    @Test
    void marcAgreesWithAnIndependentCalculationAndTracksThePublishedIndex() {
        RunResult result = Indexwright.run(
                Indexwright.load("marc-5"),
                RunRequest.on(Reference.path("data/marc")).to(LocalDate.of(2023, 8, 31)));
        assertThat(WarningSummary.count(result.warnings(), Warning.Concern.SUSPECT))
                .isZero();
        Performance excess = new Performance(result.series("SPMARC5P").levels());

        assertThat(result.series("SPMARC5P").on(LocalDate.of(1989, 12, 7))).isCloseTo(100.005808949, within(1e-8));
        assertThat(excess.level()).isCloseTo(350.009089004, within(1e-8));
        assertThat(result.series("SPMARC5T").on(LocalDate.of(2023, 8, 31))).isCloseTo(900.312710924, within(1e-8));
        assertThat(meanGap(
                        CsvRows.read(Reference.path("data/published/marc5_er_calendar_returns.csv")),
                        row -> excess.in(Year.parse(row.text("year")))))
                .isLessThan(0.25);
    }

    @Test
    void riskControlOnTheSp500TracksThePublishedIndex() {
        Workspace workspace = new Workspace(out).write("m.yaml", """
                format: 1
                name: Risk control
                kind: risk-control
                calendar: nyse
                variants:
                  - {id: rc, type: risk-control, of: {series: SP500TR, return: total}, rate: FEDFUNDS, target_volatility: 10%, max_leverage: 150%, ticker: RC10}
                """);
        Performance ours = new Performance(Indexwright.run(
                        workspace.methodology(),
                        RunRequest.on(Reference.path("data/marc")).to(LocalDate.of(2004, 1, 2)))
                .series("RC10")
                .levels());
        List<CsvRows.Line> months =
                CsvRows.read(Reference.path("data/published/sp500_risk_control_10_er_returns.csv")).stream()
                        .filter(row -> row.text("period").contains("-"))
                        .toList();

        assertThat(meanGap(months, row -> ours.in(YearMonth.parse(row.text("period")))))
                .isLessThan(0.1);
    }

    /** In percentage points. */
    private static double meanGap(List<CsvRows.Line> published, ToDoubleFunction<CsvRows.Line> ours) {
        return published.stream()
                .mapToDouble(row -> Math.abs(100 * ours.applyAsDouble(row) - row.number("return_pct")))
                .average()
                .orElseThrow();
    }

    @Test
    void vixGivesEveryFigureOfCboesWorkedExample() {
        LevelExplanation day = Indexwright.explainLevels(
                        Indexwright.load("vix"), RunRequest.on(Reference.path("data/vix")), LocalDate.of(2014, 10, 27))
                .get(0);
        Map<String, Double> figures = day.figures().stream().collect(Collectors.toMap(Figure::name, Figure::value));

        assertThat(day.levels().get(0).level()).isCloseTo(13.685821, within(5e-7));
        assertThat(figures.get("near term forward")).isCloseTo(1962.899956, within(5e-7));
        assertThat(figures.get("next term forward")).isCloseTo(1962.400061, within(5e-7));
        assertThat(figures.get("near term variance")).isCloseTo(0.018462924, within(5e-10));
        assertThat(figures.get("next term variance")).isCloseTo(0.018821008, within(5e-10));
        assertThat(figures)
                .containsEntry("near term central strike", 1960.0)
                .containsEntry("near term strikes used", 146.0)
                .containsEntry("next term strikes used", 122.0);
    }

    @Test
    void theMagnificentSevenGiveThePapersThreeFigures() {
        Cli.run(
                        "run",
                        "magnificent-7-correlation",
                        "--data",
                        Reference.path("data/mag7"),
                        "--out",
                        out,
                        "--from",
                        "2020-01-02",
                        "--to",
                        "2024-12-31")
                .succeeded();
        Map<String, Double> days =
                numbers(CsvRows.read(out.resolve("correlations.csv")), row -> row.key("date", "pair"), "historical");
        Map<String, Double> means =
                numbers(CsvRows.read(out.resolve("summaries.csv")), row -> row.text("of"), "historical");

        assertThat(days).hasSize(21 * 1258);
        assertThat(days.get("2020-03-30 GOOGL/MSFT")).isCloseTo(81.84, within(0.005));
        assertThat(means.get("AAPL/AMZN")).isCloseTo(63.35, within(0.005));
        assertThat(means.get("AMZN/TSLA")).isCloseTo(43.63, within(0.005));
    }

    @Test
    void soundPricesRaiseNoAlarmAtAnyMaturity() {
        Workspace workspace = new Workspace(out)
                .write(
                        "m.yaml",
                        Workspace.METHODOLOGY.replace("weekdays", "sifma").replace("2024-01-31", "2010-01-29"));

        assertThat(Indexwright.run(workspace.methodology(), RunRequest.on(Reference.path("data/treasury")))
                        .warnings())
                .extracting(WarningSummary::concern)
                .doesNotContain(Warning.Concern.SUSPECT);
        assertThat(Indexwright.analytics(
                                Reference.path("data/gilts"), LocalDate.of(2023, 12, 1), LocalDate.of(2023, 12, 4))
                        .warnings())
                .isEmpty();
    }
}

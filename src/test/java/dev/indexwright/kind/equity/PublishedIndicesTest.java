package dev.indexwright.kind.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.Indexwright;
import dev.indexwright.RunRequest;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.EquityDetail;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Reference;
import dev.indexwright.testing.Workspace;
import dev.indexwright.text.Keyword;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real markets, against what their providers published and against an independent calculation. */
class PublishedIndicesTest {
    private static final double BASIS_POINT = 1e-4;

    @TempDir
    Path folder;

    private static Path data(String name) {
        return Reference.path("data/equity/" + name);
    }

    private static RunResult run(String name) {
        RunResult result = Indexwright.run(
                Indexwright.load(Reference.path("cases/equity/" + name + ".yaml")), RunRequest.on(data(name)));
        assertThat(result.warnings())
                .filteredOn(type -> type.concern() == Warning.Concern.SUSPECT)
                .isEmpty();
        return result;
    }

    /** The relative gap on each day of a file's column. */
    private static DoubleSummaryStatistics gaps(LevelSeries series, Path file, String column) {
        DoubleSummaryStatistics gaps = CsvRows.read(file).stream()
                .mapToDouble(row -> Math.abs(series.on(LocalDate.parse(row.text("date"))) / row.number(column) - 1))
                .summaryStatistics();
        assertThat(gaps.getCount()).isEqualTo(series.levels().size());
        return gaps;
    }

    @Test
    void anInventedMarketAgreesUnderEachWeighting() {
        RunResult result = Indexwright.run(
                Indexwright.load(Reference.path("cases/equity/invented.yaml")),
                RunRequest.on(Reference.path("cases/equity/data")));

        assertThat(CsvRows.read(Reference.path("cases/equity/data/expected-levels.csv")))
                .hasSize(2160)
                .allSatisfy(row -> {
                    LevelSeries total = result.series(row.text("ticker"));
                    assertThat(result.series(
                                                    total.index(),
                                                    total.currency(),
                                                    Keyword.find(ReturnType.class, row.text("return_type"))
                                                            .orElseThrow())
                                            .on(LocalDate.parse(row.text("date")))
                                    / row.number("level"))
                            .as(row.key("date", "ticker", "return_type"))
                            .isCloseTo(1, within(1e-8));
                });
    }

    @Test
    void theDowHasItsPublishedLevelsAndDivisors() {
        RunResult result = run("dow");
        Map<LocalDate, Double> divisors = result.equities().get(0).divisors().stream()
                .collect(Collectors.toMap(EquityDetail.Divisor::date, EquityDetail.Divisor::divisor));
        NavigableMap<LocalDate, Double> published = new TreeMap<>();
        CsvRows.read(data("dow/published-divisors.csv"))
                .forEach(row -> published.put(LocalDate.parse(row.text("date")), row.number("divisor")));

        Map.of("DJI", "level", "DJITR", "total_return_rebased").forEach((ticker, column) -> {
            assertThat(gaps(result.series(ticker), data("dow/published.csv"), column)
                            .getAverage())
                    .isLessThan(0.0085 * BASIS_POINT);
            assertThat(gaps(result.series(ticker), data("dow/published.csv"), column)
                            .getMax())
                    .isLessThan(1.85 * BASIS_POINT);
        });
        assertThat(gaps(result.series("DJI"), data("dow/expected-levels.csv"), "price")
                        .getMax())
                .isLessThan(1e-8);
        assertThat(gaps(result.series("DJITR"), data("dow/expected-levels.csv"), "total")
                        .getMax())
                .isLessThan(1e-8);
        assertThat(divisors)
                .allSatisfy((day, divisor) -> assertThat(
                                divisor / published.floorEntry(day).getValue())
                        .isCloseTo(1, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({"fang, NYFANG, 0.04", "sp500, SPX, 0.8"})
    void levelsAreNearThoseThatWerePublished(String name, String ticker, double basisPoints) {
        LevelSeries series = run(name).series(ticker);

        assertThat(gaps(series, data(name + "/published.csv"), "level").getMax())
                .isLessThan(basisPoints * BASIS_POINT);
        assertThat(gaps(series, data(name + "/expected-levels.csv"), "price").getMax())
                .isLessThan(1e-8);
    }

    @Test
    void theLeastVolatileAreTheFundsOwn() {
        RunResult result = run("low-volatility");
        Map<String, Double> weights = result.equities().get(0).holdings().stream()
                .collect(Collectors.toMap(EquityDetail.Holding::id, EquityDetail.Holding::weight));
        Map<String, Double> targets = result.compositions().get(0).constituents().stream()
                .collect(Collectors.toMap(Constituent::id, Constituent::referenceWeight));
        List<CsvRows.Line> fund = CsvRows.read(data("low-volatility/published-weights.csv")).stream()
                .filter(row -> weights.containsKey(row.text("id")))
                .toList();
        double total =
                fund.stream().mapToDouble(row -> row.number("weight_pct")).sum();

        assertThat(fund)
                .hasSize(97)
                .allSatisfy(row -> assertThat(weights.get(row.text("id")))
                        .isCloseTo(row.number("weight_pct") / total, within(0.525 * BASIS_POINT)));
        assertThat(CsvRows.read(data("low-volatility/expected-weights.csv")))
                .hasSize(97)
                .allSatisfy(row ->
                        assertThat(targets.get(row.text("id"))).isCloseTo(row.number("target_weight"), within(1e-9)));
    }

    @Test
    void theCappedSectorsHaveTheFundsWeights() {
        RunResult result = Indexwright.run(
                Indexwright.load("capped-sectors"),
                RunRequest.on(data("select-sector")).to(LocalDate.of(2025, 9, 30)));
        Map<String, Double> factors = new HashMap<>(Map.of("Q", 1.0, "SOLS", 1.0));
        result.equities().forEach(index -> index.holdings().forEach(held -> factors.put(held.id(), held.awf())));
        Map<String, Double> values = new HashMap<>(factors);
        for (String column : List.of("shares", "price")) {
            CsvRows.read(data("select-sector/" + (column.equals("price") ? "prices" : column) + ".csv")).stream()
                    .filter(row -> row.text("date").equals("2025-11-18"))
                    .forEach(row -> values.merge(row.text("id"), row.number(column), (one, other) -> one * other));
        }

        assertThat(CsvRows.read(data("select-sector/expected-weights.csv")))
                .hasSize(503)
                .allSatisfy(row -> assertThat(factors.get(row.text("id")))
                        .as(row.text("id"))
                        .isCloseTo(row.number("awf"), within(1e-9)));
        assertThat(CsvRows.read(data("select-sector/published-weights.csv")).stream()
                        .collect(Collectors.groupingBy(row -> row.text("index")))
                        .values())
                .hasSize(11)
                .allSatisfy(fund -> {
                    double ours = fund.stream()
                            .mapToDouble(row -> values.get(row.text("id")))
                            .sum();
                    double theirs = fund.stream()
                            .mapToDouble(row -> row.number("weight_pct"))
                            .sum();
                    assertThat(fund)
                            .allSatisfy(row -> assertThat(values.get(row.text("id")) / ours)
                                    .isCloseTo(row.number("weight_pct") / theirs, within(4.25 * BASIS_POINT)));
                });
    }

    private Workspace export(String file, String name, String map, String rules) throws IOException {
        Workspace workspace = new Workspace(folder).write("data/data.yaml", map).write("m.yaml", """
            format: 1
            name: A list
            kind: equity
            calendar: nyse
            schedule: {frequency: never}
            indices: [{id: list, name: List, base: {date: 2025-11-19, value: 100}, publish: [{currency: USD}]}]
            """ + rules);
        Files.copy(data("exports/" + file), workspace.path("data/" + name));
        return workspace;
    }

    @Test
    void anISharesListGivesItsOwnWeights() throws IOException {
        String map = Pattern.compile("(?s)```yaml\n(securities.*?)```")
                .matcher(Workspace.read(Path.of("docs/equities.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Workspace workspace = export("ivv-holdings-2025-11-18.csv", "holdings.csv", map, "");
        List<CsvRows.Line> rows = CsvRows.read(workspace.path("data/holdings.csv")).stream()
                .filter(row -> row.text("asset_class").equals("Equity"))
                .toList();
        double total =
                rows.stream().mapToDouble(row -> row.number("market_value")).sum();

        List<Constituent> members = workspace.result().compositions().get(0).constituents();
        assertThat(members).hasSameSizeAs(rows);
        assertThat(members)
                .filteredOn(stock -> stock.id().equals("NVDA"))
                .singleElement()
                .satisfies(stock ->
                        assertThat(stock.weight()).isCloseTo(rows.get(0).number("market_value") / total, within(1e-9)));
    }

    @Test
    void aListOfFinancialsCanBeWeightedByItsOwnColumn() throws IOException {
        Workspace workspace = export("sp500-constituents-financials.csv", "list.csv", """
            securities: {file: list.csv, defaults: {currency: USD}}
            prices: {file: list.csv, defaults: {date: 2025-11-19}}
            """, """
            fields: {market_cap: number}
            rules: [{id: sized, says: It has a size., require: market_cap > 0}]
            weighting: {by: market_cap}
            """);
        List<CsvRows.Line> rows = CsvRows.read(workspace.path("data/list.csv")).stream()
                .filter(row ->
                        !row.text("Market Cap").isEmpty() && !row.text("Price").isEmpty())
                .toList();

        assertThat(workspace.result().compositions().get(0).constituents())
                .hasSameSizeAs(rows)
                .filteredOn(stock -> stock.id().equals("MMM"))
                .singleElement()
                .satisfies(stock -> assertThat(stock.weight())
                        .isCloseTo(
                                rows.get(0).number("Market Cap")
                                        / rows.stream()
                                                .mapToDouble(row -> row.number("Market Cap"))
                                                .sum(),
                                within(1e-12)));
    }

    @Test
    void aStateStreetWorkbookGivesSecuritiesAndShares() throws IOException {
        Workspace workspace = export("spy-holdings-2025-11-18.xlsx", "spy.xlsx", """
            securities: {file: spy.xlsx, columns: {id: Ticker}, where: Ticker is not empty}
            shares: {file: spy.xlsx, columns: {id: Ticker}, where: Ticker is not empty, defaults: {date: 2025-11-18}}
            """, "")
                .write("data/prices.csv", "date,NVDA,AAPL\n2025-11-19,181.36,267.44\n");

        assertThat(Cli.run("inspect", "--data", workspace.path("data"), "--table", "shares")
                        .succeeded()
                        .out()
                        .lines())
                .hasSizeGreaterThan(500);
        assertThat(workspace.result().compositions().get(0).constituents())
                .extracting(Constituent::name)
                .containsExactly("APPLE INC", "NVIDIA CORP");
    }
}

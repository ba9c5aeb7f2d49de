package dev.indexwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.indexwright.Indexwright;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {

    @ParameterizedTest
    @CsvSource({"2024-03-08, 2024-03-08", "2024-03-09, 2024-03-15", "2024-03-31, 2024-03-29"})
    void rebalanceShowsTheFirstOfTheMonthsRebalancingsFromTheDate(String date, String shown, @TempDir Path own) {
        Workspace weekly =
                Workspace.standard(own).replace("m.yaml", "frequency: monthly", "frequency: weekly, day: Friday");

        assertThat(weekly.command("rebalance", "--date", date).succeeded().out())
                .contains("Rebalancing of " + shown);
    }

    private Workspace workspace;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workspace = Workspace.standard(folder);
    }

    private JsonNode manifest() throws IOException {
        return new ObjectMapper().readTree(workspace.path("out/manifest.json").toFile());
    }

    private Document report() throws IOException {
        return Jsoup.parse(workspace.path("out/report.html"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            levels.csv       | date,index,ticker,currency,return_type,level
            constituents.csv | rebalance_date,index,id,par,awf,reference_weight,weight,uncapped_weight,currency,price,accrued
            changes.csv      | rebalance_date,index,id,outcome,rule,detail
            warnings.csv     | date,index,id,type,detail
            statistics.csv   | rebalance_date,index,count,additions,deletions,currency,market_value,turnover,yield,yield_to_worst,modified_duration,convexity,coupon,price,maturity,rating,average_life,cash_weight
            """)
    void filesKeepTheirColumns(String file, String header) {
        workspace.run().succeeded();

        assertThat(Workspace.read(workspace.path("out/" + file))).startsWith(header + "\n");
    }

    @Test
    void theSameInputsGiveTheSameBytes() throws IOException {
        workspace.run().succeeded();
        workspace.command("run", "--out", workspace.path("again")).succeeded();

        try (Stream<Path> files = Files.list(workspace.path("out"))) {
            assertThat(files)
                    .hasSize(7)
                    .allSatisfy(file ->
                            assertThat(file).hasSameBinaryContentAs(workspace.path("again/" + file.getFileName())));
        }
        assertThat(workspace.path("data/bonds.csv"))
                .hasDigest("SHA-256", manifest().at("/inputs/0/sha256").asText());
    }

    @Test
    void onlyTheFilesAskedForAreWritten() {
        workspace.run("--write", "levels").succeeded();

        assertThat(workspace.path("out").toFile().list()).containsExactly("levels.csv");
        workspace.run("--write", "level").refused("did you mean 'levels'?");
    }

    private void addAnIndexWhoseCapFailsInMarch(String fallback) {
        workspace
                .write("data/redemptions.csv", "id,date,fraction,price\nB,2024-03-05,1,100\n")
                .append("m.yaml", """
                  - id: capped
                    name: Capped
                    base: {date: 2024-01-31, value: 100}
                    capping: [{id: half, says: Half at most., group_by: issuer, limit: 50%%, when_infeasible: %s}]
                    publish: [{currency: USD}]
                """.formatted(fallback));
    }

    @Test
    void anInfeasibleCapStopsThatIndexAndTheRestIsWritten() throws IOException {
        addAnIndexWhoseCapFailsInMarch("stop");

        workspace.run().refused("index capped stopped on 2024-03-29: half cannot be met");

        assertThat(workspace.output("levels.csv").stream()
                        .collect(Collectors.toMap(
                                row -> row.text("index"), row -> row.text("date"), (one, later) -> later)))
                .isEqualTo(Map.of("all", "2024-04-30", "capped", "2024-03-29"));
        assertThat(manifest().path("partial").asBoolean()).isTrue();
        assertThat(report().select(".alert").text()).contains("This run is partial", "2024-03-29");
    }

    @Test
    void orItIsRelaxedWithAWarning() {
        addAnIndexWhoseCapFailsInMarch("relax");

        assertThat(workspace.run().succeeded().err())
                .contains("2024-03-29 capped: half cannot be met at 50%, and is relaxed to 100%");
    }

    @Test
    void aProFormaListsEveryDecision() {
        assertThat(workspace
                        .command("rebalance", "--date", "2024-01-02", "--out", workspace.path("out"))
                        .succeeded()
                        .out())
                .containsPattern("minimum-par +1 +2");

        assertThat(workspace.output("decisions.csv"))
                .map(row -> row.key("id", "outcome", "rule", "detail"))
                .containsExactly(
                        "A included  it passes every rule",
                        "B included  it passes every rule",
                        "C excluded minimum-par par is 50,000,000; the rule requires par >= 100 million");
    }

    @Test
    void anExplanationHasTheObservedValueAndTheThreshold() throws IOException {
        JsonNode rule = new ObjectMapper()
                .readTree(workspace
                        .command("explain", "--date", "2024-02-10", "--id", "C", "--format", "json")
                        .succeeded()
                        .out())
                .at("/indices/0/rules/0");

        assertThat(Stream.of("/rule", "/verdict", "/observations/0/observed", "/observations/0/threshold")
                        .map(path -> rule.at(path).asText()))
                .containsExactly("minimum-par", "failed", "50,000,000", "100,000,000");
        workspace
                .command("explain", "--date", "2024-02-10", "--id", "AA")
                .refused("there is no bond 'AA'", "did you mean 'A'?");
        workspace.command("explain", "--date", "2024-02-10").refused("when calendar 'weekdays' is closed");
    }

    @Test
    void usersTextStaysTextInPagesAndSpreadsheets() throws IOException {
        String markup = "</script><img src=x>";
        workspace
                .replace("m.yaml", "All bonds", "\"" + markup + "\"")
                .replace("m.yaml", "ticker: ALL", "ticker: \"=1+1\"")
                .replace("data/bonds.csv", "Alpha", markup)
                .run()
                .succeeded();

        assertThat(report().select("img, link, script[src]")).isEmpty();
        assertThat(report().select("#summary h2").text()).startsWith(markup);
        assertThat(workspace.output("levels.csv").get(0).text("ticker")).isEqualTo("'=1+1");
    }

    @Test
    void theReportGivesReturnsFromMonthEnds() throws IOException {
        workspace.run().succeeded();

        // Dirty prices are 100.46 on 31 January, 101.04 on 29 March and 101.35 on 30 April.
        assertThat(report().select("#summary td").eachText())
                .containsSubsequence("ALL", "100.886", "0.31%", "0.89%", "0.89%");
        assertThat(report().select("#summary th").eachText())
                .contains("Maximum drawdown")
                .doesNotContain("12 months", "Annualised");
        assertThat(report().select("#invented")).isEmpty();
    }

    @Test
    void misuseIsExplained() {
        Cli.run("rnu").refused("unknown command 'rnu'", "run, rebalance");
        Cli.run("run", "national-amt-free-mun", "--data", "x", "--out", "y")
                .refused("did you mean 'national-amt-free-muni'?");
        workspace.run("--from", "2024-02-30").refused("'2024-02-30' is not a day of the calendar");
        workspace.run("--index", "al").refused("no index 'al'");
        workspace.run("--from", "2024-03-01", "--to", "2024-02-01").refused("after it ends");
        workspace.run("--to", "2023-12-01").refused("no index has started by 2023-12-01");
        assertThat(workspace.run("--to", "2024-12-31").succeeded().out())
                .contains("The run ends on 2024-04-30 and not on 2024-12-31");
    }

    @Test
    void listAndSchedule() {
        assertThat(Cli.run("list").succeeded().out())
                .contains("national-amt-free-muni (bond)", "SPMU22R", "VIXXO6M", "london, nyse, sifma, sydney");
        assertThat(Cli.run("schedule", "national-amt-free-muni", "--from", "2024-03-01", "--to", "2024-04-29")
                        .succeeded()
                        .out())
                .isEqualTo("reference_date,announcement_date,rebalance_date\n2024-03-22,2024-03-25,2024-03-28\n");
    }

    @Test
    void aSampleNeverReplacesRealData() {
        Cli.run("sample", "bond", "--out", workspace.path("data")).refused("already holds files");
        Cli.run("sample", "bond", "--size", 5, "--out", workspace.path("new")).succeeded();
        Cli.run("sample", "bond", "--size", 6, "--out", workspace.path("new")).succeeded();
    }

    static List<String> shipped() {
        return Indexwright.shippedMethodologies();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void eachExampleRunsAndIsWhatItsNoteSaysItIs(String name) throws IOException {
        Path example = Path.of("examples", name);
        String command = Workspace.read(example.resolve("README.md"))
                .lines()
                .filter(line -> line.contains("indexwright sample"))
                .findFirst()
                .orElseThrow();

        Cli.run("run", name, "--data", example, "--out", workspace.path("out")).succeeded();
        Cli.run(Arrays.stream(command.strip().split(" ", -1))
                        .skip(1)
                        .map(word -> word.equals("DIR") ? workspace.path("made") : word)
                        .toArray())
                .succeeded();

        try (Stream<Path> files = Files.list(example)) {
            assertThat(files)
                    .allSatisfy(file ->
                            assertThat(file).hasSameBinaryContentAs(workspace.path("made/" + file.getFileName())));
        }
    }

    @Test
    void aCommitteeDecisionShowsInTheWarningsTheReportAndBothExplanations() throws IOException {
        workspace
                .write(
                        "data/committee.csv",
                        "date,action,by,reason,id,value\n2024-02-06,remove,The chair,<b>Default</b>,B,0\n")
                .run()
                .succeeded();
        String words = "remove B at 0, by The chair: <b>Default</b>";

        assertThat(workspace.output("warnings.csv"))
                .filteredOn(row -> !row.text("type").equals("odd-repayment"))
                .singleElement()
                .satisfies(row -> assertThat(row.key("date", "id", "type", "detail"))
                        .startsWith("2024-02-06 B committee")
                        .endsWith(words));
        assertThat(report().select("#committee td").eachText())
                .containsExactly("2024-02-06", "remove B at 0", "The chair", "<b>Default</b>");
        assertThat(workspace.command("explain", "--date", "2024-02-06").out()).contains(words);
        assertThat(workspace
                        .command("explain", "--date", "2024-02-07", "--id", "B")
                        .out())
                .contains(words);
    }

    @Test
    void analyticsOfABondAtParOnACouponDate() {
        workspace.priceAtPar(List.of("A", "B"), LocalDate.of(2024, 6, 15));

        Cli analytics = Cli.run(
                        "analytics", "--data", workspace.path("data"), "--date", "2024-06-14", "--settle", "2024-06-15")
                .succeeded();

        CsvRows.Line bond = CsvRows.parse(analytics.out()).get(0);
        assertThat(analytics.out())
                .startsWith(
                        "id,price,accrued,dirty_price,yield,yield_to_worst,modified_duration,convexity,average_life,coupon,index_ratio\nA,100,0,100,");
        assertThat(bond.number("yield")).isCloseTo(3.6, within(1e-10));
        assertThat(bond.number("modified_duration")).isCloseTo((1 - Math.pow(1.018, -12)) / 0.036, within(1e-10));
        assertThat(analytics.err()).contains("1 bond is left out for want of a price: C");
        Cli.run("analytics", "--data", workspace.path("data"), "--date", "2024-07-01")
                .refused("there are no prices on 2024-07-01");
    }
}

package dev.indexwright.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.Indexwright;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An index that is built on other methodologies' indices, of any kind, in one run and one ledger. */
class ExternalIndexTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 31);

    @TempDir
    Path folder;

    private Workspace workspace;

    /** The bonds read a field of their own, which a ledger must keep for them. */
    @BeforeEach
    void bondsAndGold() {
        workspace = Workspace.standard(folder)
                .write(
                        "bonds.yaml",
                        Workspace.METHODOLOGY
                                .replace("rules:", "fields: {green: flag}\nrules:")
                                .replace("par >= 100 million", "par >= 100 million and green"))
                .replace("data/bonds.csv", ",par\n", ",par,green\n")
                .replace("data/bonds.csv", "000\n", "000,true\n")
                .write("m.yaml", """
                        format: 1
                        name: Bonds and gold
                        kind: strategy
                        calendar: nyse
                        components:
                          bonds: {methodology: bonds.yaml, index: ALL}
                          gold: {methodology: commodity-futures, index: SPGSGCP}
                        schedule: {frequency: never}
                        weights: {bonds: 60%, gold: 40%}
                        indices:
                          - {id: all, name: Mix, base: {date: 2024-01-31, value: 100}, publish: [{ticker: MIX, currency: USD, return: total}]}
                        variants:
                          - {id: net, type: decrement, of: MIX, fee: 1%}
                        """);
        Cli.run("sample", "futures", "--out", workspace.path("futures"), "--from", START, "--to", "2024-04-30")
                .succeeded();
        Stream.of("futures.csv", "contracts.csv", "series.csv")
                .forEach(file -> workspace.write("data/" + file, Workspace.read(workspace.path("futures/" + file))));
    }

    private LevelSeries alone(String methodology, String ticker) {
        return Indexwright.run(Indexwright.load(methodology), workspace.request())
                .series(ticker);
    }

    @Test
    void eachComponentIsTheIndexThatItsOwnRunGives() {
        LevelSeries bonds = alone(workspace.path("bonds.yaml").toString(), "ALL");
        LevelSeries gold = alone("commodity-futures", "SPGSGCP");
        RunResult result = workspace.result();

        assertThat(result.series())
                .map(LevelSeries::index)
                .containsExactly("all", "net", "bonds/all", "commodity-futures/gold");
        assertThat(result.series("ALL").levels()).isEqualTo(bonds.levels());
        // It never rebalances, so it holds its first units. The gold takes no cash, so 40 stays in cash.
        assertThat(result.series("MIX").levels())
                .hasSize(63)
                .allSatisfy((day, level) -> assertThat(level)
                        .isCloseTo(
                                60 * bonds.on(day) / bonds.on(START) + 40 * gold.on(day) / gold.on(START),
                                within(1e-10)));
        assertThat(workspace
                        .command("explain", "--date", "2024-02-08")
                        .succeeded()
                        .out())
                .contains("(bonds/all)", "2 members held", "GC 2024-04 held overnight", "gold contribution");
    }

    @Test
    void eachDecisionOfTheCommitteeGoesToTheMethodologyThatItIsAbout() {
        workspace.write("data/committee.csv", """
                date,action,index,id,value,by,reason
                2024-02-15,remove,,B,50,Committee,A default
                2024-02-20,hold,,GC 2024-08,,Committee,Thin trade
                2024-03-05,close-market,,,,Committee,A storm
                """);
        RunResult result = workspace.result();

        assertThat(result.committee()).hasSize(3);
        assertThat(result.series()).noneMatch(series -> series.levels().containsKey(LocalDate.of(2024, 3, 5)));
        // B is a quarter of the bonds, and loses half its price.
        assertThat(result.series("ALL").on(LocalDate.of(2024, 2, 15))).isCloseTo(87.7, within(0.2));
        assertThat(workspace
                        .command("explain", "--date", "2024-02-21", "--index", "commodity-futures/gold")
                        .succeeded()
                        .out())
                .contains("GC 2024-08 held overnight");
    }

    @Test
    void aLedgerKeepsAllTheFilesAndTablesAndReplaysWithoutThem() throws IOException {
        Stream.of("2024-02-27", "2024-02-29", "2024-03-01")
                .forEach(day -> workspace
                        .post("publish", day, "--out", workspace.path("day"))
                        .succeeded());
        double expected = workspace.result().series("MIX").on(LocalDate.of(2024, 3, 1));
        Files.delete(workspace.path("bonds.yaml"));

        assertThat(workspace.ledger("replay").succeeded().out()).contains("comes out the same, through 2024-03-01");
        assertThat(CsvRows.parse(workspace.ledger("history").succeeded().out()))
                .filteredOn(row -> row.text("date").equals("2024-03-01"))
                .hasSize(4)
                .first()
                .satisfies(row -> assertThat(row.number("level")).isEqualTo(expected));
        assertThat(CsvRows.read(workspace.path("day/allocations.csv")))
                .map(row -> row.text("id"))
                .containsExactly("bonds", "gold");
    }

    @Test
    void aChangeToAComponentsRulesThatChangesThePastIsRefused() {
        workspace
                .replace("data/bonds.csv", "B,Beta,USD,3.6", "B,Beta,USD,7.2")
                .post("publish", "2024-02-29")
                .succeeded();
        workspace.replace("bonds.yaml", "100 million and", "200 million and");
        Cli refused = workspace.post("publish", "2024-03-01");

        assertThat(refused.exit()).isNotZero();
        assertThat(refused.out() + refused.err()).contains("bonds.yaml");
    }

    @Test
    void aCircleOfFilesIsListed() {
        workspace
                .write("bonds.yaml", "format: 1\nextends: marc-5\ncomponents: [{methodology: m.yaml, index: MIX}]\n")
                .run()
                .refused("in a circle", "m.yaml reads ", "bonds.yaml reads ");
    }

    @Test
    void twoMethodologiesWithOneTickerAreKeptApart() {
        workspace
                .write(
                        "large.yaml",
                        "format: 1\nextends: bonds.yaml\nrules: [{id: minimum-par, says: Large., require: par >= 200 million}]\n")
                .replace(
                        "m.yaml",
                        "{methodology: commodity-futures, index: SPGSGCP}",
                        "{methodology: large.yaml, index: all}");

        assertThat(workspace.result().series())
                .map(series -> series.index() + " " + series.ticker())
                .containsExactly("all MIX", "net ", "bonds/all ", "large/all ");
    }

    @Test
    void aLateStartLeavesAComponentRoomForTheFormulasHistory() {
        workspace.replace("m.yaml", "gold: 40%", "gold: 'change(gold, 10)'");
        RunResult result =
                Indexwright.run(workspace.methodology(), workspace.request().from(LocalDate.of(2024, 3, 15)));
        LevelSeries gold = alone("commodity-futures", "SPGSGCP");

        assertThat(result.series("SPGSGCP").levels().firstKey()).isEqualTo("2024-03-01");
        assertThat(result.allocations().get(0).positions().get(1).weight())
                .isCloseTo(gold.on(LocalDate.of(2024, 3, 15)) / gold.on(LocalDate.of(2024, 3, 1)) - 1, within(1e-12));
    }

    @Test
    void aDayWaitsForAComponentWhosePricesAreLate() {
        workspace.post("publish", "2024-02-27").succeeded();
        String all = Workspace.read(workspace.path("data/futures.csv"));
        workspace.write("data/futures.csv", all.replaceAll("(?m)^2024-(02-2[89]|0[34]).*\n", ""));

        assertThat(workspace.post("publish", "2024-02-28", "--strict").exit()).isNotZero();
        workspace.post("publish", "2024-02-28");
        assertThat(workspace.ledger("history").out()).doesNotContain("2024-02-28,all");
        workspace.write("data/futures.csv", all).post("publish", "2024-02-28").succeeded();
        assertThat(workspace.ledger("history").out()).contains("2024-02-28,all", "2024-02-28,commodity-futures/gold");
    }
}

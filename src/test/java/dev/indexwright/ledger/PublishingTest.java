package dev.indexwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishingTest {

    @TempDir
    Path folder;

    private Cli publish(String family, String to, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "publish",
                                family,
                                "--data",
                                "examples/" + family,
                                "--ledger",
                                folder.resolve("ledger"),
                                "--to",
                                to),
                        Arrays.stream(more))
                .toArray());
    }

    private Cli ledger(String command, Object... more) {
        return new Workspace(folder).ledger(command, more);
    }

    @ParameterizedTest
    @CsvSource({
        "national-amt-free-muni, 2024-03-05 2024-03-28 2024-04-01 2024-05-29 2024-05-30 2024-05-31 2024-06-03 2024-06-28",
        "africa-sovereign, 2024-04-15 2024-04-30 2024-05-15 2024-05-16 2024-05-31 2024-06-28",
        "marc-5, 2024-06-20 2024-06-21 2024-06-28",
        "vix, 2024-06-25 2024-06-26 2024-06-28"
    })
    void stepByStepGivesTheBytesOfOneLongRunAndReplays(String family, String days) {
        List.of(days.split(" ", -1))
                .forEach(day ->
                        assertThat(publish(family, day).succeeded().out()).contains("Its hash is"));
        Cli.run("run", family, "--data", "examples/" + family, "--out", folder.resolve("out"))
                .succeeded();

        assertThat(ledger("history").succeeded().out()).isEqualTo(Workspace.read(folder.resolve("out/levels.csv")));
        ledger("replay").succeeded();
        ledger("replay", "--run", 2).succeeded();
    }

    @Test
    void aCorrelationStudyIsPublishedToo() {
        publish("magnificent-7-correlation", "2024-06-26").succeeded();
        publish("magnificent-7-correlation", "2024-06-28", "--out", folder.resolve("day"))
                .succeeded();
        Cli.run(
                        "run",
                        "magnificent-7-correlation",
                        "--data",
                        "examples/magnificent-7-correlation",
                        "--out",
                        folder.resolve("out"))
                .succeeded();

        assertThat(Workspace.read(folder.resolve("out/correlations.csv")))
                .endsWith(Csv.body(Workspace.read(folder.resolve("day/correlations.csv"))));
        ledger("replay").succeeded();
    }

    @Test
    void aBondFamilyGoesOnFromItsLastRebalancingWithOnlyRecentPrices() throws IOException {
        // A's last price is from January, so it must be carried through the checkpoint.
        Workspace workspace = Workspace.standard(folder)
                .priceAtPar(List.of("B", "C"), LocalDate.of(2024, 7, 31))
                .append("data/prices.csv", "2024-01-05,A,97\n");
        workspace.run().succeeded();
        workspace.post("publish", "2024-07-30").succeeded();
        workspace.write("data/prices.csv", "date,id,price\n2024-07-31,B,100\n2024-07-31,C,100\n");

        workspace.post("publish", "2024-07-31").succeeded();

        assertThat(ledger("history").out()).isEqualTo(Workspace.read(workspace.path("out/levels.csv")));
        try (LedgerFile book = new LedgerFile(folder.resolve("ledger"), false)) {
            assertThat(book.after(2).of(Contents.LAST + "prices"))
                    .as("a run from the start would withdraw the first run's")
                    .hasSize(2);
            assertThat(book.entries(2))
                    .extracting(Contents.Entry::part)
                    .containsOnly(
                            "2024-07-31",
                            book.after(2).of(Contents.LAST + "prices").lastKey(),
                            "all",
                            "run 2");
        }
        byte[] before = Files.readAllBytes(folder.resolve("ledger"));
        assertThat(workspace.post("publish", "2024-07-31").succeeded().out()).contains("nothing new");
        assertThat(folder.resolve("ledger")).hasBinaryContent(before);
    }

    @Test
    void aChangedPastIsRefusedWithItsInputDaysAndBasisPoints() {
        Workspace workspace = Workspace.standard(folder);
        workspace.post("publish", "2024-03-15").succeeded();
        String first = ledger("history").out();
        workspace.replace("data/prices.csv", "2024-02-01,A,100", "2024-02-01,A,101");

        Cli refusal = workspace.post("publish", "2024-03-18");

        // Three quarters of a point, on a dirty price of 100.46.
        assertThat(refusal.exit()).isEqualTo(1);
        assertThat(refusal.out())
                .contains(
                        "prices of 2024-02-01",
                        "was: 2024-02-01,A,100",
                        "now: 2024-02-01,A,101",
                        "2024-02-01: all USD",
                        "(74.6566 bp)");
        assertThat(ledger("history").out()).isEqualTo(first);

        workspace
                .command(
                        "restate",
                        "--ledger",
                        folder.resolve("ledger"),
                        "--to",
                        "2024-03-18",
                        "--reason",
                        "'; DROP TABLE runs; --")
                .succeeded();
        List<CsvRows.Line> runs = CsvRows.parse(ledger("history", "--runs").out());
        assertThat(runs.get(1).text("reason")).isEqualTo("'; DROP TABLE runs; --");
        assertThat(ledger("history", "--as-published-at", runs.get(0).text("at"))
                        .out())
                .isEqualTo(first);
        assertThat(ledger("history", "--as-published-at", "2000-01-01").out()).hasLineCount(1);
        assertThat(ledger("history").out()).isNotEqualTo(first);

        workspace.replace("m.yaml", "100 million\n", "50 million\n");
        assertThat(workspace.post("publish", "2024-03-19").out())
                .contains("Refused", "m.yaml", "now: require: par >= 50 million");
    }

    @Test
    void aReplayNeedsNoneOfTheOriginalFiles() throws IOException {
        Workspace workspace = Workspace.standard(folder)
                .write("days.yaml", "name: days\nincludes: sifma\nyears: {from: 2020, to: 2030}\n")
                .replace("m.yaml", "calendar: weekdays", "calendar: days.yaml")
                .write("sub/n.yaml", "format: 1\nextends: ../m.yaml\nname: Other");
        Cli.run(
                        "publish",
                        workspace.path("sub/n.yaml"),
                        "--data",
                        workspace.path("data"),
                        "--ledger",
                        folder.resolve("ledger"),
                        "--to",
                        "2024-03-15")
                .succeeded();
        for (String file : List.of("days.yaml", "m.yaml", "sub/n.yaml", "data/prices.csv")) {
            Files.delete(workspace.path(file));
        }

        assertThat(ledger("replay").succeeded().out())
                .contains("Run 1 comes out the same")
                .doesNotContain("its own are used");
    }

    @ParameterizedTest
    @CsvSource({"2024-05-29, 2024-05-30", "2024-05-31, 2024-06-03"})
    void subscribersCanReproduceEachReturnFromTheirFilesAlone(String eve, String day) {
        Workspace files = new Workspace(folder);
        publish("africa-sovereign", day, "--out", files.path("out")).succeeded();
        publish("africa-sovereign", eve, "--out", files.path("eve")).succeeded();

        Map<String, Double> opening = CsvRows.read(files.path("eve/constituents-open.csv")).stream()
                .collect(Collectors.toMap(row -> row.key("index", "id"), row -> row.number("weight")));
        Map<String, Double> returns = files.output("constituents-close.csv").stream()
                .collect(Collectors.toMap(
                        row -> row.key("index", "currency"),
                        row -> opening.get(row.key("index", "id")) * row.number("total_return"),
                        Double::sum));
        assertThat(files.output("levels.csv").stream()
                        .filter(row -> row.text("return_type").equals("total")))
                .hasSizeGreaterThan(40)
                .allSatisfy(row -> assertThat(row.number("level") / row.number("previous_level") - 1)
                        .isCloseTo(returns.getOrDefault(row.key("index", "currency"), 0.0), within(1e-13)));
        // May's rebalancing is announced on the 30th.
        assertThat(files.output("pro-forma.csv").isEmpty()).isEqualTo(day.equals("2024-06-03"));
        assertThat(CsvRows.read(files.path("eve/pro-forma.csv")).isEmpty()).isEqualTo(eve.equals("2024-05-29"));
    }
}

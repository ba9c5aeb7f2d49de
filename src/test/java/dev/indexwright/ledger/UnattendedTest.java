package dev.indexwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.indexwright.Ledger;
import dev.indexwright.output.Json;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a scheduler sees of a publication: its exit code, its one JSON object, and its files. */
class UnattendedTest {

    @TempDir
    Path folder;

    private Workspace workspace;

    @BeforeEach
    void publishFebruary() {
        workspace = Workspace.standard(folder);
        workspace.post("publish", "2024-02-29").succeeded();
    }

    private static JsonNode json(Cli command, int exit, String status) {
        JsonNode report = Json.read(command.out(), JsonNode.class);
        assertThat(command.exit()).as(command.out() + command.err()).isEqualTo(exit);
        assertThat(report.path("status").asText()).isEqualTo(status);
        return report;
    }

    private Cli publish(String to, Object... more) {
        return workspace.post(
                "publish",
                to,
                Stream.concat(Stream.of("--format", "json", "--out", workspace.path("out")), Stream.of(more))
                        .toArray());
    }

    private byte[] ledger() throws IOException {
        return Files.readAllBytes(workspace.path("ledger"));
    }

    @Test
    void aNewDayGivesItsHashAndARepeatGivesTheSame() {
        JsonNode first = json(publish("2024-03-01", "--strict"), 0, "published");
        JsonNode again = json(publish("2024-03-01", "--strict"), 0, "up-to-date");

        assertThat(first.path("days")).hasToString("[\"2024-03-01\"]");
        assertThat(again.path("days")).isEmpty();
        assertThat(List.of(first, again, json(workspace.ledger("replay", "--format", "json"), 0, "verified")))
                .extracting(report -> report.path("hash").asText())
                .containsOnly(Ledger.at(workspace.path("ledger")).runs().get(1).hash());
    }

    @Test
    void aHeldDayNamesItsCheckAndTouchesNothing() throws IOException {
        workspace.replace("data/prices.csv", "2024-03-01,A,100", "2024-03-01,A,10");
        byte[] before = ledger();

        JsonNode reason = json(publish("2024-03-01"), 1, "held").path("reasons").path(0);

        assertThat(Stream.of("check", "date", "index", "id")
                        .map(key -> reason.path(key).asText()))
                .containsExactly("price-move", "2024-03-01", "all", "A");
        assertThat(ledger()).isEqualTo(before);
        assertThat(workspace.path("out")).doesNotExist();
        json(publish("2024-03-01", "--accept", "a real fall"), 0, "published");
        assertThat(workspace.ledger("history", "--runs").out()).contains("a real fall");
    }

    @Test
    void aBusinessDayWithoutDataIsLateAndAWeekendIsNot() {
        workspace.priceAtPar(List.of("A", "B", "C"), LocalDate.of(2024, 3, 1));

        assertThat(json(publish("2024-03-04", "--strict"), 1, "late")
                        .path("reasons")
                        .path(0)
                        .path("date")
                        .asText())
                .isEqualTo("2024-03-04");
        json(publish("2024-03-04", "--strict", "--accept", "it cannot be"), 1, "late");
        json(publish("2024-03-03", "--strict"), 0, "published");
        assertThat(json(publish("2024-03-04"), 0, "up-to-date").path("warnings").toString())
                .contains("unusual-day");
    }

    @Test
    void anEmptyFileOfTheDaysPricesIsLate() {
        workspace.write("data/prices.csv", "date,id,price\n");

        json(publish("2024-03-01", "--strict"), 1, "late");
    }

    @Test
    void aChangedLevelIsRefused() {
        workspace.replace("data/prices.csv", "2024-02-29,A,100", "2024-02-29,A,99");

        assertThat(json(publish("2024-03-01"), 1, "refused")
                        .path("reasons")
                        .path(0)
                        .path("check")
                        .asText())
                .isEqualTo("changed-level");
    }

    @Test
    void aStrictPublicationStartsNoLedger() {
        Path mistyped = workspace.path("legder");

        json(
                workspace.command(
                        "publish", "--ledger", mistyped, "--to", "2024-03-01", "--strict", "--format", "json"),
                2,
                "error");
        assertThat(mistyped).doesNotExist();
    }

    @Test
    void badInputAndBadUsageAreOneObjectToo() {
        json(publish("1 March"), 2, "error");
        json(workspace.command("validate", "--format=json"), 0, "valid");
        workspace.replace("data/prices.csv", "2024-01-01,B,100", "2024-01-01,B,dear");

        for (Cli command : List.of(publish("2024-03-01"), workspace.command("validate", "--format", "json"))) {
            JsonNode reason = json(command, 2, "error").path("reasons").path(0);
            assertThat(reason.path("file").asText()).endsWith("prices.csv");
            assertThat(reason.path("line").asInt()).isEqualTo(3);
        }
    }

    @Test
    void aDryRunRecordsAndWritesNothing() throws IOException {
        byte[] before = ledger();

        assertThat(json(publish("2024-03-04", "--dry-run"), 0, "published").path("days"))
                .hasSize(2);
        workspace
                .command("publish", "--ledger", workspace.path("new"), "--to", "2024-03-01", "--dry-run")
                .succeeded();

        assertThat(ledger()).isEqualTo(before);
        assertThat(List.of(workspace.path("out"), workspace.path("new")))
                .allSatisfy(path -> assertThat(path).doesNotExist());
    }

    @Test
    void filesThatCannotBeWrittenAreWrittenByARepeat() throws IOException {
        Path obstacle = Files.createDirectories(workspace.path("out/levels.csv"));
        workspace.write("out/.unfinished-123456/levels.csv", "half a file");

        Cli failed = workspace.post("publish", "2024-03-01", "--out", workspace.path("out"));

        assertThat(failed.exit()).isEqualTo(3);
        assertThat(failed.out())
                .contains(Ledger.at(workspace.path("ledger")).runs().get(1).hash());
        assertThat(failed.err()).contains("the run is recorded");
        Files.delete(obstacle);
        assertThat(json(publish("2024-03-01"), 0, "up-to-date")
                        .path("files_written")
                        .asBoolean())
                .isTrue();
        assertThat(workspace.path("out").toFile().list())
                .contains("levels.csv")
                .noneMatch(name -> name.startsWith("."));
    }

    @Test
    void aRestatementTellsSubscribersEachOldAndNewLevel() {
        double published = workspace.result().series("ALL").on(LocalDate.of(2024, 2, 28));
        workspace.replace("data/prices.csv", "2024-02-28,A,100", "2024-02-28,A,98");

        workspace
                .post("restate", "2024-02-29", "--reason", "A was wrong", "--out", workspace.path("out"))
                .succeeded();

        // A is three quarters of the index, and was bought at 100 and 46 days of interest at 3.6%.
        assertThat(CsvRows.read(workspace.path("out/restatement.csv")))
                .filteredOn(row -> row.text("date").equals("2024-02-28")
                        && row.text("return_type").equals("total"))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.number("old_level")).isEqualTo(published);
                    assertThat(row.number("difference")).isCloseTo(-100 * 0.75 * 2 / 100.46, within(1e-9));
                    assertThat(row.text("reason")).isEqualTo("A was wrong");
                });
        assertThat(workspace.ledger("history", "--restatements").out())
                .isEqualTo(Workspace.read(workspace.path("out/restatement.csv")));
    }

    @Test
    void aRevisedProFormaIsSentAsARevision() {
        workspace.post("publish", "2024-03-27").succeeded();
        workspace.write("data/committee.csv", "date,action,by,reason,id\n2024-03-28,remove,Committee,Fraud,B\n");

        assertThat(json(publish("2024-03-28", "--strict"), 1, "held")
                        .path("reasons")
                        .path(0)
                        .path("id")
                        .asText())
                .isEqualTo("B");
        json(publish("2024-03-28"), 0, "published");

        assertThat(CsvRows.read(workspace.path("out/pro-forma-revision.csv")))
                .extracting(row -> row.text("id") + " " + row.text("change"))
                .containsExactly("B dropped");
    }

    @ParameterizedTest
    @CsvSource({
        "national-amt-free-muni, 2024-06-03",
        "national-amt-free-muni, 2024-06-17",
        "africa-sovereign, 2024-06-17"
    })
    void theClosingFileRebuildsEachReturn(String family, String day) {
        Cli.run(
                        "publish",
                        family,
                        "--data",
                        "examples/" + family,
                        "--ledger",
                        workspace.path(family),
                        "--to",
                        day,
                        "--out",
                        workspace.path("out"))
                .succeeded();

        assertThat(CsvRows.read(workspace.path("out/constituents-close.csv")))
                .isNotEmpty()
                .allSatisfy(row -> {
                    double before = row.number("previous_face")
                                    * (row.number("previous_price") + row.number("previous_accrued"))
                                    / 100
                            + row.number("cash");
                    double after = row.number("face") * (row.number("price") + row.number("accrued")) / 100
                            + row.number("cash")
                            + row.number("interest_paid")
                            + row.number("principal_paid");
                    assertThat(row.number("total_return"))
                            .isCloseTo(
                                    before == 0
                                            ? 0
                                            : after * row.number("fx_rate") / (before * row.number("previous_fx_rate"))
                                                    - 1,
                                    within(1e-12));
                });
    }

    @Test
    void theConstituentsInForceAreEachIndexsLast() {
        workspace.append(
                "m.yaml",
                "  - {id: slow, name: Slow, publish: [{ticker: SLOW, currency: USD}], base: {date: 2024-01-31, value: 100}, schedule: {frequency: yearly, month: January}}\n");
        workspace.post("publish", "2024-04-02").succeeded();

        assertThat(workspace
                        .ledger("history", "--constituents", "2024-04-02")
                        .out()
                        .lines()
                        .skip(1)
                        .map(line -> line.substring(0, line.indexOf(',', 11))))
                .containsExactly("2024-03-29,all", "2024-03-29,all", "2024-01-31,slow", "2024-01-31,slow");
    }
}

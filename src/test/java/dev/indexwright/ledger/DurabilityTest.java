package dev.indexwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.Ledger;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever befalls a publisher, each run is complete or absent. */
class DurabilityTest {

    private static final String FAMILY = "national-amt-free-muni";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("ledger");
    }

    private Object[] publishing(String to) {
        return new Object[] {"publish", FAMILY, "--data", "examples/" + FAMILY, "--ledger", file(), "--to", to};
    }

    private Process start(String to) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                "dev.indexwright.cli.Main"));
        Arrays.stream(publishing(to)).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private List<String> lastDays() {
        assertThat(Ledger.at(file()).replay().faults()).isEmpty();
        return Ledger.at(file()).runs().stream()
                .map(run -> run.through().toString())
                .toList();
    }

    private void sql(String statement) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file());
                Statement change = database.createStatement()) {
            change.executeUpdate(statement);
        }
    }

    @Test
    @Tag("soak")
    void killedAtRandomMoments() throws IOException, InterruptedException {
        Cli.run(publishing("2024-03-05")).succeeded();
        byte[] before = Files.readAllBytes(file());
        Random random = new Random(10);
        for (int attempt = 0; attempt < 4; attempt++) {
            Files.deleteIfExists(folder.resolve("ledger-journal"));
            Files.write(file(), before);
            Process publisher = start("2024-06-28");
            // At some time after it begins to write; the last time, just as it changes the file itself.
            while (publisher.isAlive()
                    && (attempt < 3
                            ? Files.notExists(folder.resolve("ledger-journal"))
                            : Files.size(file()) == before.length)) {
                LockSupport.parkNanos(100_000);
            }
            publisher.waitFor(attempt < 3 ? random.nextInt(2500) : 0, TimeUnit.MILLISECONDS);
            publisher.destroyForcibly().waitFor();

            assertThat(lastDays()).isIn(List.of("2024-03-05"), List.of("2024-03-05", "2024-06-28"));
        }
        Cli.run(publishing("2024-06-28")).succeeded();
        assertThat(lastDays()).containsExactly("2024-03-05", "2024-06-28");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40, 120})
    void outOfRoom(int sparePages) throws IOException {
        Cli.run(publishing("2024-03-05")).succeeded();
        byte[] before = Files.readAllBytes(file());
        System.setProperty("indexwright.ledger.pages", String.valueOf(before.length / 4096 + sparePages));
        try {
            Cli.run(publishing("2024-06-28")).refused("the disk is full");
        } finally {
            System.clearProperty("indexwright.ledger.pages");
        }

        assertThat(file()).hasBinaryContent(before);
    }

    @Test
    void twoPublishersAtOnceOnANewFile() throws IOException, InterruptedException {
        Process one = start("2024-04-30");
        Process other = start("2024-04-30");

        assertThat(List.of(one.waitFor(), other.waitFor())).containsOnly(0);
        assertThat(lastDays()).containsExactly("2024-04-30");
    }

    private void useFormatOne() throws IOException {
        Files.copy(Path.of("src/test/resources/format-1.ledger"), file());
    }

    /** The fixture was made from {@code Workspace.standard}: published to 15 February, then restated to 5 March. */
    @Test
    void aFormatOneLedgerOpensWholeAndCanBeAddedTo() throws IOException {
        useFormatOne();
        Ledger ledger = Ledger.at(file());
        Function<Instant, Double> firstDay =
                at -> CsvRows.parse(ledger.levels(List.of("ALL"), at)).get(3).number("level");

        assertThat(lastDays()).containsExactly("2024-02-15", "2024-03-05");
        // On 1 February the dirty price is 100.46, as it was the day before; the restatement puts A up by 1.
        assertThat(firstDay.apply(ledger.runs().get(0).at())).isCloseTo(100, within(1e-12));
        assertThat(firstDay.apply(Instant.MAX)).isCloseTo(100 * (1 + 0.75 / 100.46), within(1e-12));
        Workspace.standard(folder)
                .replace("data/prices.csv", "2024-02-01,A,100", "2024-02-01,A,101")
                .command("publish", "--ledger", file(), "--to", "2024-03-06")
                .succeeded();
        assertThat(lastDays()).endsWith("2024-03-06");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE runs SET made_by = 'someone else' WHERE number = 1",
                "DELETE FROM runs WHERE number = 2",
                "DELETE FROM entries WHERE run = 2 AND kind = 'levels' AND part = '2024-02-01'",
                "UPDATE entries SET part = '2024-02-03' WHERE run = 1 AND kind = 'levels' AND part = '2024-02-02'",
                "UPDATE documents SET gzipped = (SELECT min(gzipped) FROM documents) WHERE hash IN (SELECT document FROM entries WHERE kind = 'levels')",
                "DELETE FROM documents WHERE hash IN (SELECT document FROM entries WHERE kind = 'warnings')"
            })
    void aChangedRowIsFound(String change) throws IOException, SQLException {
        useFormatOne();
        sql(change);

        Cli replay = Cli.run("replay", "--ledger", file());

        assertThat(replay.exit()).isEqualTo(1);
        assertThat(replay.out()).contains("FAILED", "removed");
    }

    @Test
    void aNewerFormatOrAnotherFileIsRefusedAndLeftAlone() throws IOException, SQLException {
        useFormatOne();
        sql("PRAGMA user_version = 2");
        Cli.run("history", "--ledger", file()).refused("this ledger is in format 2, and this engine reads up to 1");

        Files.writeString(file(), "date,level\n".repeat(100));
        Cli.run(publishing("2024-03-05")).refused("this is not a ledger");
        assertThat(file()).content().startsWith("date,level");

        Files.delete(file());
        Cli.run("replay", "--ledger", file()).refused("there is no such ledger");
        sql("CREATE TABLE mine (a)");
        Cli.run(publishing("2024-03-05")).refused("a database, but not a ledger");
    }
}

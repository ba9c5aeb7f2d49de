package dev.indexwright.table.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.indexwright.source.Fence;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.SavedForm;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.input.BoundedInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The PostgreSQL tests need a server: {@code .ci/run} starts one, and gives its address and password in the environment. */
class DatabaseTest {

    private static final String PASSWORD = "TEST_POSTGRES_PASSWORD";
    private static final List<String> RESULTS =
            List.of("levels.csv", "constituents.csv", "changes.csv", "statistics.csv");
    private static final String MANY_ROWS =
            "select date '2024-01-01' as date, 'B' || n as id, 100 as price%s from generate_series(1, 200000) n";

    @TempDir
    Path folder;

    private Workspace workspace;

    @BeforeEach
    void makeData() {
        workspace = Workspace.standard(folder).replace("data/prices.csv", "2024-02-15,A,100", "2024-02-15,A,99.125");
    }

    private static String postgres() {
        assumeTrue(System.getenv("TEST_POSTGRES") != null, "no PostgreSQL server");
        return System.getenv("TEST_POSTGRES");
    }

    private static String entry(String table, String address, String query) {
        return "%s: {database: '%s', query: \"%s\"%s}\n"
                .formatted(
                        table,
                        address,
                        query,
                        address.contains("postgres") ? ", user: tester, password_env: " + PASSWORD : "");
    }

    /** Moves the workspace's two tables into a database, as typed columns. */
    private void load(String address, String written) throws SQLException, IOException {
        try (Connection database = DriverManager.getConnection(address, "tester", System.getenv(PASSWORD));
                Statement statement = database.createStatement()) {
            statement.execute("drop table if exists bonds");
            statement.execute("drop table if exists prices");
            statement.execute(
                    "create table bonds (id text, issuer text, currency text, coupon real, coupon_type text, frequency integer, day_count text, issue_date date, maturity date, par numeric(18, 2))");
            statement.execute("create table prices (date date, id text, price double precision)");
            for (String table : List.of("bonds", "prices")) {
                Path file = workspace.path("data/" + table + ".csv");
                statement.execute("insert into " + table + " values "
                        + Files.readAllLines(file).stream()
                                .skip(1)
                                .map(line -> "('" + line.replace(",", "','") + "')")
                                .collect(Collectors.joining(",")));
                Files.delete(file);
            }
        }
        workspace.write(
                "data/data.yaml",
                entry("bonds", written, "select * from bonds") + entry("prices", written, "select * from prices"));
    }

    private void loadSqlite() throws SQLException, IOException {
        load("jdbc:sqlite:" + workspace.path("data/marks.db"), "jdbc:sqlite:marks.db");
    }

    private List<String> results() {
        workspace.run().succeeded();
        return RESULTS.stream()
                .map(name -> Workspace.read(workspace.path("out/" + name)))
                .toList();
    }

    private Cli inspect(String entry) {
        workspace.write("data/data.yaml", entry);
        return Cli.run("inspect", "--data", workspace.path("data"), "--table", "prices");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Parquet", "SQLite", "PostgreSQL"})
    void theSameDataGivesTheBytesThatCsvDoes(String store) throws SQLException, IOException {
        List<String> fromCsv = results();
        switch (store) {
            case "SQLite" -> loadSqlite();
            case "PostgreSQL" -> load(postgres(), postgres());
            default -> {
                SavedForm.PARQUET.save(workspace.path("data/bonds.csv"));
                SavedForm.PARQUET.save(workspace.path("data/prices.csv"));
            }
        }

        assertThat(results()).isEqualTo(fromCsv);
    }

    @Test
    void aLedgerReplaysWithoutTheDatabaseAndSeesAChangedRow() throws SQLException, IOException {
        loadSqlite();
        workspace.post("publish", "2024-02-20").succeeded();
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + workspace.path("data/marks.db"));
                Statement statement = database.createStatement()) {
            statement.execute("update prices set price = 90 where date = '2024-02-15' and id = 'A'");
        }

        assertThat(workspace.post("publish", "2024-02-21").exit()).isNotZero();
        Files.delete(workspace.path("data/marks.db"));
        workspace.ledger("replay").succeeded();
    }

    @Test
    void aStoredNumberKeepsItsPointBesideTextWithADecimalComma() throws IOException {
        Files.createFile(workspace.path("data/marks.db"));
        workspace.write(
                "data/data.yaml",
                entry(
                                "fx",
                                "jdbc:sqlite:marks.db",
                                "select '2024-01-02' as date, 'ZAR' as currency, 18.125 as rate, '18,5' as forward_1m")
                        .replace("}", ", decimal: comma}"));

        assertThat(Cli.run("inspect", "--data", workspace.path("data"), "--table", "fx")
                        .succeeded()
                        .out())
                .contains("ZAR,18.125,18.5");
    }

    @Test
    void theManifestHasTheHashOfTheRows() throws IOException {
        Files.createFile(workspace.path("data/marks.db"));
        workspace
                .write(
                        "data/data.yaml",
                        entry(
                                "fx",
                                "jdbc:sqlite:marks.db",
                                "select '2024-01-02' as date, 'EUR' as currency, 0.9 as rate"))
                .run()
                .succeeded();

        assertThat(Workspace.read(workspace.path("out/manifest.json")))
                .contains("fx (query)", Fingerprint.sha256("date,currency,rate\r\n2024-01-02,EUR,0.9\r\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbc:sqlite:marks.db         | delete from prices                                   | a query is one statement that only reads
            jdbc:sqlite:marks.db         | select 1; drop table prices                          | a query is one statement that only reads
            jdbc:sqlite:marks.db         | with x as (select 1) delete from prices returning id | readonly
            jdbc:sqlite:marks.db         | select * from quotes                                 | no such table: quotes
            jdbc:sqlite:marks.db         | select 18.125 as price union all select '18,5'       | holds both numbers, and text with a comma
            jdbc:sqlite:absent.db        | select 1                                             | there is no file 'absent.db'
            jdbc:sqlite:marks.db?mode=rw | select 1                                             | the path of a file, and nothing else
            jdbc:unknown:x               | select 1                                             | no driver takes this address
            jdbc:sqlite:marks.db         | select date, id, 'x' as price from prices            | prices (query):2: price 'x' is not a number
            """)
    void aFaultyQueryIsRefusedAndChangesNothing(String address, String query, String message)
            throws SQLException, IOException {
        loadSqlite();
        byte[] before = Files.readAllBytes(workspace.path("data/marks.db"));

        inspect(entry("prices", address, query)).refused(message);
        assertThat(workspace.path("data/marks.db")).hasBinaryContent(before);
        assertThat(workspace.path("data/absent.db")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{database: 'jdbc:postgresql://127.0.0.1/x?password=hunter2', query: select 1}",
                "{database: 'jdbc:mysql://me:hunter2@127.0.0.1/x', query: select 1}",
                "{database: 'jdbc:sqlite:x', password: hunter2, query: select 1}",
                "{database: 'jdbc:sqlite:x', password_env: hunter2, query: select 1}"
            })
    void aPasswordInTheFileIsRefusedAndNotRepeated(String entry) {
        Cli result = inspect("prices: " + entry);

        result.refused("data.yaml:1", "password");
        assertThat(result.err()).doesNotContain("hunter2");
    }

    @Test
    void aServerIsBarredInsideAFenceAndForUntrustedInput() {
        workspace.write("data/data.yaml", "prices: {database: 'jdbc:postgresql://127.0.0.1:1/x', query: select 1}");

        Fence.around(folder, false, workspace::run).refused("--allow-databases");
        workspace.run("--untrusted").refused("reaches a database server");
    }

    @Test
    void aDatabaseFileOutsideTheFenceIsNotRead() throws IOException {
        Files.createFile(workspace.path("outside.db"));

        Fence.around(
                        Files.createDirectories(workspace.path("data")),
                        true,
                        () -> inspect(entry("prices", "jdbc:sqlite:../outside.db", "select 1")))
                .refused(Fence.OUTSIDE);
    }

    @Test
    void thePasswordReachesNothingThatIsKept() throws SQLException, IOException {
        workspace.write(
                "data/data.yaml",
                entry("fx", postgres(), "select date '2024-01-02' as date, 'EUR' as currency, 0.9 as rate"));
        Fence.around(folder, true, workspace::run).succeeded();
        workspace.post("publish", "2024-02-20").succeeded();
        String secret = System.getenv(PASSWORD);

        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile))
                    .allSatisfy(file -> assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                            .doesNotContain(secret));
        }
        Cli echo = inspect(entry(
                "prices",
                postgres(),
                "select cast(reverse('" + new StringBuilder(secret).reverse() + "') as integer)"));
        echo.refused("the query failed", "***");
        assertThat(echo.err()).doesNotContain(secret);
    }

    @Test
    void postgresGivesItsTypesAndTakesNoWrite() {
        assertThat(inspect(entry(
                                        "prices",
                                        postgres(),
                                        "select timestamptz '2024-03-28 23:30+00' as date, 'A' as id, 4.1::real as price")
                                .replace("}", ", time_zone: Asia/Tokyo}"))
                        .succeeded()
                        .out())
                .contains("2024-03-29,A,4.1");

        inspect(entry("prices", postgres(), "select 1 as x into made")).refused("read-only transaction");
        inspect(entry("prices", postgres(), "select pg_sleep(30)").replace("}", ", timeout: 1}"))
                .refused("longer than its timeout of 1 second");
        inspect(entry("prices", postgres(), "select 1").replace(PASSWORD, "PATH"))
                .refused("password authentication failed");
    }

    @Test
    void moreRowsThanOneFetchMayHoldAreAllRead() {
        workspace.write(
                "data/data.yaml", entry("prices", postgres(), MANY_ROWS.formatted(", repeat('x', 200) as note")));

        assertThat(Cli.run("inspect", "--data", workspace.path("data"))
                        .succeeded()
                        .out())
                .contains("prices: 200,000 rows");
    }

    @Test
    void aSessionThatEndsHalfWayGivesNoRows() {
        Cli result = inspect(entry(
                "prices",
                postgres(),
                MANY_ROWS.formatted(", case when n = 20000 then pg_terminate_backend(pg_backend_pid()) end")));

        result.refused("none of its rows is used", "was lost");
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aConnectionThatIsCutHalfWayPublishesNothing() throws IOException {
        URI server = URI.create(postgres().substring("jdbc:".length()));
        try (ServerSocket relay = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> cut = CompletableFuture.runAsync(
                    () -> relayAtMost(300_000, relay, server), work -> new Thread(work).start());
            workspace.write(
                    "data/data.yaml",
                    entry(
                            "prices",
                            postgres().replace(":" + server.getPort(), ":" + relay.getLocalPort()),
                            MANY_ROWS.formatted("")));

            workspace.post("publish", "2024-02-20").refused("none of its rows is used", "was lost");
            cut.join();
        }
        assertThat(workspace.ledger("history").out()).doesNotContain("2024");
    }

    private static void relayAtMost(int bytes, ServerSocket relay, URI server) {
        try (Socket client = relay.accept();
                Socket database = new Socket(server.getHost(), server.getPort())) {
            CompletableFuture.runAsync(
                    () -> copy(client, database, Integer.MAX_VALUE), work -> new Thread(work).start());
            copy(database, client, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void copy(Socket from, Socket to, int most) {
        try {
            BoundedInputStream.builder()
                    .setInputStream(from.getInputStream())
                    .setMaxCount(most)
                    .get()
                    .transferTo(to.getOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.indexwright.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The served folder has a twin beside it, which would run just as well if it could be reached. */
class GuardsTest {

    private static final String OUTSIDE = "is outside the folder that is being served";

    private Workspace inside;
    private Workspace outside;
    private Client client;
    private int port;

    @BeforeEach
    void serve(@TempDir Path folder) {
        inside = Workspace.standard(folder.resolve("project"));
        outside = Workspace.standard(folder.resolve("project-twin")).write("own.drl", "// No rules.");
        client = new Client(inside.root());
        port = URI.create(client.workbench().address()).getPort();
    }

    @AfterEach
    void stop() {
        client.close();
    }

    @Test
    void itListensOnOneLoopbackAddressAlone() throws IOException {
        assertThat(client.workbench().address()).startsWith("http://127.0.0.1:");
        // A server that listened on every address would answer on this one too.
        try (Socket socket = new Socket()) {
            assertThatThrownBy(() -> socket.connect(new InetSocketAddress("127.0.0.2", port), 1000))
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void everyOperationNeedsTheToken() {
        assertThat(client.description().get("paths").properties())
                .hasSizeGreaterThan(15)
                .allSatisfy(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(method -> Client.send(
                                        client.bare(path.getKey().replace("{id}", "1"))
                                                .method(method.toUpperCase(Locale.ROOT), BodyPublishers.noBody()))
                                .refused(401, "token")));
    }

    @Test
    void anotherServersTokenWillNotDo() {
        try (Workbench other = new Workbench(outside.root(), 0)) {
            Client.send(client.bare("/api/project").header("Authorization", "Bearer " + other.token()))
                    .refused(401, "token");
        }
    }

    @Test
    void thePageNeedsNoTokenAndHoldsNothingOfTheProject() {
        HttpResponse<String> page = Client.fetch(client.bare("/"));

        assertThat(page.body())
                .contains("<title>Indexwright")
                .doesNotContain(client.workbench().token(), "m.yaml", "//");
        assertThat(page.headers().firstValue("Content-Security-Policy"))
                .get()
                .asString()
                .contains("default-src 'self'", "frame-ancestors 'none'");
        Client.send(client.bare("/assets/..%2Fversion.txt")).refused(404, "no such file");
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:PORT, 200",
        "localhost:PORT, 200",
        "site.example:PORT, 403",
        "localhost.site.example:PORT, 403",
        "localhost, 403"
    })
    void theHostMustBeThisMachine(String host, String status) throws IOException {
        for (String path : List.of("/", "/api/project")) {
            try (Socket socket = new Socket("127.0.0.1", port)) {
                String request = "GET %s HTTP/1.1\r\nHost: %s\r\nAuthorization: Bearer %s\r\nConnection: close\r\n\r\n"
                        .formatted(
                                path,
                                host.replace("PORT", String.valueOf(port)),
                                client.workbench().token());
                socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));

                assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                        .startsWith("HTTP/1.1 " + status);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://site.example", "null", "http://127.0.0.1:1", "http://127.0.0.1"})
    void anotherOriginIsRefusedEvenWithTheToken(String origin) {
        Client.send(client.request("/api/project")
                        .header("Origin", client.workbench().address()))
                .done();
        Client.send(client.request("/api/project").header("Origin", origin)).refused(403, "other sites");
    }

    @Test
    void aLargeRequestIsRefusedWhetherOrNotItDeclaresItsLength() {
        byte[] body = " ".repeat(1_000_001).getBytes(StandardCharsets.UTF_8);

        Client.send(client.request("/api/validate").POST(BodyPublishers.ofByteArray(body)))
                .refused(413, "1,000,000 bytes");
        Client.send(client.request("/api/validate")
                        .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))))
                .refused(413, "1,000,000 bytes");
    }

    @Test
    void noPathInARequestLeadsOutside() throws IOException {
        Files.createSymbolicLink(inside.path("link"), outside.root());
        outside.command("publish", "--ledger", outside.path("m.ledger"), "--to", "2024-02-02")
                .succeeded();

        for (String way : List.of("../project-twin/", outside.root() + "/", "link/", "data/../../project-twin/")) {
            client.get("/api/methodology?path=" + way + "m.yaml").refused(403, OUTSIDE);
            client.get("/api/methodology?path=" + way + "absent.yaml").refused(403, OUTSIDE);
            client.get("/api/ledger/levels?ledger=" + way + "m.ledger").refused(403, OUTSIDE);
            client.call("PUT", "/api/methodology", "path", way + "m.yaml", "text", "kind: bond", "version", "")
                    .refused(403, OUTSIDE);
            client.call("POST", "/api/runs", "methodology", "m.yaml", "data", way + "data")
                    .refused(403, OUTSIDE);
        }
        assertThat(outside.path("m.yaml")).hasContent(Workspace.METHODOLOGY);
        assertThat(client.get("/api/project").done().toString()).doesNotContain("link");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "extends: ../project-twin/m.yaml",
                "extends: ../project-twin/absent.yaml",
                "extends: m.yaml\ncalendar: ../project-twin/m.yaml",
                "extends: m.yaml\nrules: [{id: own, says: Own., drl: ../project-twin/own.drl}]"
            })
    void norDoesAPathInAMethodology(String lines) {
        inside.write("overlay.yaml", "format: 1\nextends: m.yaml\n");
        String text = "format: 1\n" + lines;

        assertThat(client.call("POST", "/api/validate", "methodology", "overlay.yaml", "text", text)
                        .done()
                        .at("/problems/0")
                        .toString())
                .contains(OUTSIDE, "\"file\":\"overlay.yaml\"");
        assertThat(client.job("runs", "methodology", "overlay.yaml", "text", text, "data", "data")
                        .toString())
                .contains("failed", OUTSIDE);
    }

    @Test
    void norDoesAPathOrALinkInTheData() throws IOException {
        inside.write("data/data.yaml", "prices: {file: ../../project-twin/data/prices.csv}\n");
        assertThat(client.job("runs", "methodology", "m.yaml", "data", "data").toString())
                .contains("failed", OUTSIDE, "data/data.yaml");

        Files.delete(inside.path("data/data.yaml"));
        Files.delete(inside.path("data/prices.csv"));
        Files.createSymbolicLink(inside.path("data/prices.csv"), outside.path("data/prices.csv"));
        assertThat(client.job("runs", "methodology", "m.yaml", "data", "data").toString())
                .contains("failed", OUTSIDE);
        inside.run().succeeded();
    }

    @Test
    void norDoesAPathInAScenarioOnAnyThread() {
        inside.write("m.feature", "Feature: Outside\n" + """
                Scenario: Another folder's data
                  Given the methodology "m.yaml"
                  And the data in "../project-twin/data"
                  When the index is rebalanced for February 2024
                  Then bond "A" is included
                """.repeat(6));
        Cli.run("test", inside.path("m.feature")).succeeded();

        assertThat(client.get(client.made("tests", "methodology", "m.yaml"))
                        .done()
                        .get("others"))
                .hasSize(6)
                .allSatisfy(scenario ->
                        assertThat(scenario.get("explanation").asText()).contains(OUTSIDE));
    }

    @Test
    void onlyAMethodologyCanBeOpenedOrSaved() throws IOException {
        inside.write("own.drl", "/*\nkind: bond\n*/")
                .write("data/data.yaml", "{}")
                .write("m.feature", "kind: bond");
        Files.createSymbolicLink(inside.path("own.yaml"), inside.path("own.drl"));

        for (String path : List.of("own.drl", "own.yaml", "data/data.yaml", "data/bonds.csv", "m.feature", "data")) {
            client.get("/api/methodology?path=" + path).refused(403, "not a methodology");
            client.call("PUT", "/api/methodology", "path", path, "text", "kind: bond", "version", "")
                    .refused(403, "not a methodology");
        }
        client.call("PUT", "/api/methodology", "path", "new.drl", "text", "kind: bond", "version", "")
                .refused(404, "new.drl");
    }

    @Test
    void noTextFromARequestBecomesDrl() {
        client.call("POST", "/api/runs", "methodology", "m.yaml", "data", "data", "drl", "rule x when then end")
                .refused(400, "unknown name 'drl'");

        // This is sound DRL, and a request could have saved it.
        inside.write("both.yaml", "/*\nkind: bond\n*/");
        for (String value : List.of("both.yaml", "rule x when then end")) {
            String text = Workspace.METHODOLOGY + "    rules: [{id: own, says: Own., drl: " + value + "}]\n";
            assertThat(client.job("runs", "methodology", "m.yaml", "text", text, "data", "data")
                            .toString())
                    .contains("failed", "must end in .drl");
        }
    }

    @Test
    void aRuleFileThatIsAlreadyInTheFolderMayBeUsed() {
        inside.write("own.drl", "// No rules.");

        String run = client.made(
                "runs",
                "methodology",
                "m.yaml",
                "data",
                "data",
                "text",
                Workspace.METHODOLOGY + "    rules: [{id: own, says: Own., drl: own.drl}]\n");

        assertThat(client.get(run + "/rebalancing").done().at("/funnel/steps").findValuesAsText("rule"))
                .containsExactly("minimum-par", "own");
    }

    @Test
    void aQueryReachesNoServerUnlessTheWorkbenchWasStartedForThat() {
        inside.write("data/data.yaml", "prices: {database: 'jdbc:postgresql://127.0.0.1:1/x', query: select 1}");

        assertThat(client.job("runs", "methodology", "m.yaml", "data", "data").toString())
                .contains("--allow-databases");
    }
}

package dev.indexwright.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.indexwright.testing.Workspace;
import dev.indexwright.web.data.Uploads;
import dev.indexwright.web.project.Project;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadsTest {
    private Workspace inside;
    private Path outside;
    private Client client;

    @BeforeEach
    void serve(@TempDir Path folder) throws IOException {
        inside = Workspace.standard(folder.resolve("project"));
        outside = Files.createDirectory(folder.resolve("elsewhere"));
        client = new Client(inside.root());
    }

    @AfterEach
    void stop() {
        client.close();
    }

    @Test
    void aFileIsOverwrittenOnlyWhenThatIsAskedFor() {
        assertThat(client.upload("folder=mine/new&name=a%20b.csv", "first")
                        .done()
                        .get("path")
                        .asText())
                .isEqualTo("mine/new/a b.csv");
        client.upload("folder=mine/new&name=a%20b.csv", "second").refused(409, "already");
        assertThat(inside.path("mine/new/a b.csv")).hasContent("first");
        client.upload("folder=mine/new&name=a%20b.csv&replace=true", "third").done();
        assertThat(inside.path("mine/new").toFile().list()).containsExactly("a b.csv");
        assertThat(inside.path("mine/new/a b.csv")).hasContent("third");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "own.drl",
                "own.csv.drl",
                "m.yaml",
                "data.yaml",
                "m.feature",
                "driver.jar",
                "m.ledger",
                ".hidden.csv",
                "a%2Fb.csv",
                "a%5Cb.csv",
                "own.drl%00.csv"
            })
    void onlyATablesFileIsTaken(String name) {
        client.upload("folder=mine&replace=true&name=" + name, "rule x when then end")
                .refused(415, "not the name of a table");
        assertThat(inside.path("mine")).doesNotExist();
    }

    @Test
    void nothingIsWrittenOutsideTheProjectOrOutOfSight() throws IOException {
        Files.createSymbolicLink(inside.path("link"), outside);
        Files.createSymbolicLink(inside.path("data/loose.csv"), outside.resolve("absent.csv"));
        for (String folder :
                List.of("../elsewhere", outside.toString(), "link", "link/deeper", ".git", "data/.cache")) {
            client.upload("name=a.csv&folder=" + folder, "x").refused(403, "'");
            client.call("POST", "/api/methodology", "path", folder + "/n.yaml", "text", "kind: bond")
                    .refused(403, "'");
            client.call("POST", "/api/templates", "template", "bond", "folder", folder + "/n")
                    .refused(403, "'");
        }
        client.upload("folder=data&name=loose.csv&replace=true", "x").refused(403, "outside");
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void aFileOverTheLimitLeavesNothingBehind() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] bytes, int from, int length) {
                return length;
            }
        };
        assertThatThrownBy(() -> new Uploads(new Project(inside.root()))
                        .store(new Uploads.Request("mine", "a.csv", null), endless))
                .hasMessageContaining("at most 200,000,000 bytes");
        assertThat(inside.path("mine")).doesNotExist();
    }

    @Test
    void realDataIsNotMixedWithInventedData() {
        assertThat(client.get("/api/templates").done().findValuesAsText("name")).contains("strategy", "low-volatility");
        assertThat(client.call("POST", "/api/templates", "template", "fixed-mix", "folder", "mix")
                        .done()
                        .get("data")
                        .asText())
                .isEqualTo("mix/data");
        client.call("POST", "/api/templates", "template", "fixed-mix", "folder", "mix")
                .refused(422, "already something here");
        client.upload("folder=mix/data&name=mine.csv", "x").refused(403, "invented");
    }

    @Test
    void saveAsMakesOnlyNewMethodologies() {
        client.call("POST", "/api/methodology", "path", "m.yaml", "text", "kind: bond")
                .refused(409, "not overwritten");
        for (String name : List.of("own.drl", "data/data.yaml")) {
            client.call("POST", "/api/methodology", "path", name, "text", "kind: bond")
                    .refused(403, "must end in .yaml");
        }
        assertThat(inside.path("m.yaml")).hasContent(Workspace.METHODOLOGY);
    }

    @Test
    void aChangeFromAListKeepsTheCommentsAndAnotherEditorsWork() {
        inside.write("data/data.yaml", "# From the desk.\nbonds:\n  defaults: {country: US}  # agreed in March\n");
        ObjectNode asked = JsonNodeFactory.instance.objectNode().put("data", "data");
        asked.putArray("changes")
                .addObject()
                .put("table", "bonds")
                .put("entry", 0)
                .put("key", "scale")
                .put("column", "par")
                .put("value", "0.001");
        JsonNode reading = client.call("POST", "/api/data/reading", asked).done();
        String text = reading.get("text").asText();

        assertThat(text).contains("# From the desk.", "# agreed in March", "par: 0.001");
        assertThat(reading.at("/entries/0/columns").toString()).contains("[\"300000\",\"100000\",\"50000\"]");
        client.call(
                        "PUT",
                        "/api/data/map",
                        "data",
                        "data",
                        "text",
                        "bonds: {colums: 1}",
                        "version",
                        reading.get("version").asText())
                .refused(422, "columns");
        client.call("PUT", "/api/data/map", "data", "data", "text", text, "version", "")
                .refused(409, "not overwritten");
        client.call(
                        "PUT",
                        "/api/data/map",
                        "data",
                        "data",
                        "text",
                        text,
                        "version",
                        reading.get("version").asText())
                .done();
        client.call(
                        "PUT",
                        "/api/data/map",
                        "data",
                        "data",
                        "text",
                        "",
                        "version",
                        reading.get("version").asText())
                .refused(409, "changed on disk");
        assertThat(inside.path("data/data.yaml")).hasContent(text);
    }

    @Test
    void theResultsDownloadAsTheCommandWritesThem() throws IOException, InterruptedException {
        inside.run().succeeded();
        HttpRequest request = client.request(
                        client.made("runs", "methodology", "m.yaml", "data", "data") + "/download?file=results")
                .build();
        Map<String, String> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofInputStream())
                .body())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(files)
                .containsOnlyKeys(inside.path("out").toFile().list())
                .containsEntry("levels.csv", Workspace.read(inside.path("out/levels.csv")));
    }

    @Test
    void aProposalThatAnOverlayCannotSayIsRefusedAndNotSaved() {
        String run = client.made(
                "runs",
                "methodology",
                "m.yaml",
                "data",
                "data",
                "text",
                Workspace.METHODOLOGY.replace("value: 100", "value: 1000"));
        client.call("POST", "/api/proposals", "run", run.replaceAll("\\D", ""))
                .refused(422, "'base' is the same at all times");
        assertThat(inside.root().toFile().list()).containsExactlyInAnyOrder("m.yaml", "data");
    }
}

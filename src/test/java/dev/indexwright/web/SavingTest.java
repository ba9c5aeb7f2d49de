package dev.indexwright.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {

    private static final String COMMENTED =
            "# Café\u00A0rules,   as agreed\n" + Workspace.METHODOLOGY + "\n\n# The end";

    private Workspace workspace;
    private Client client;

    @BeforeEach
    void serve(@TempDir Path folder) {
        workspace = new Workspace(folder).write("m.yaml", COMMENTED);
        client = new Client(folder);
    }

    @AfterEach
    void stop() {
        client.close();
    }

    private JsonNode open() {
        return client.get("/api/methodology?path=m.yaml").done();
    }

    private Client.Answer save(JsonNode opened, String old, String replacement) {
        return client.call(
                "PUT",
                "/api/methodology",
                "path",
                "m.yaml",
                "text",
                opened.get("text").asText().replace(old, replacement),
                "version",
                opened.get("version").asText());
    }

    @Test
    void nothingButTheEditChanges() throws IOException {
        Path file = workspace.write("m.yaml", COMMENTED.replace("\n", "\r\n")).path("m.yaml");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-r--"));

        JsonNode saved = save(open(), ">= 100", ">= 200").done();
        save(saved, ">= 200", ">= 300").done();

        assertThat(Files.readString(file))
                .isEqualTo(COMMENTED.replace(">= 100", ">= 300").replace("\n", "\r\n"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw-r--");
        assertThat(workspace.root().toFile().list()).containsExactly("m.yaml");
    }

    @Test
    void theFileIsReplacedWholeAndNeverWrittenInPlace() throws IOException {
        Files.createLink(workspace.path("as-a-reader-has-it"), workspace.path("m.yaml"));

        save(open(), ">= 100", ">= 200").done();

        assertThat(Files.readString(workspace.path("as-a-reader-has-it"))).isEqualTo(COMMENTED);
        assertThat(Files.readString(workspace.path("m.yaml"))).contains(">= 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16"})
    void anotherEncodingBecomesUtf8(String encoding) throws IOException {
        Files.writeString(workspace.path("m.yaml"), COMMENTED, Charset.forName(encoding));

        save(open(), ">= 100", ">= 200").done();

        assertThat(Files.readString(workspace.path("m.yaml"))).isEqualTo(COMMENTED.replace(">= 100", ">= 200"));
    }

    @Test
    void aFileThatHasChangedOnDiskIsLeftAlone() {
        JsonNode opened = open();
        workspace.replace("m.yaml", "Test family", "Best family");

        save(opened, ">= 100", ">= 200").refused(409, "changed on disk");

        assertThat(Workspace.read(workspace.path("m.yaml"))).isEqualTo(COMMENTED.replace("Test family", "Best family"));
        assertThat(workspace.root().toFile().list()).containsExactly("m.yaml");
    }

    @Test
    void aFaultyDraftIsSavedUnlessItCouldNotBeOpenedAgain() {
        save(open(), "par >=", "parr >=").done();
        save(open(), "kind: bond", "").refused(422, "not saved");

        assertThat(open().get("text").asText()).contains("parr >=", "kind: bond");
    }
}

package dev.indexwright.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A workbench of the test's own, and calls to it. Every answer is held to the OpenAPI description. */
final class Client implements AutoCloseable {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Workbench workbench;
    private final JsonNode description;

    record Answer(int status, JsonNode body) {

        JsonNode done() {
            assertThat(status).as(body.toString()).isEqualTo(200);
            return body;
        }

        void refused(int expected, String... words) {
            assertThat(body.toString()).contains(words);
            assertThat(status).as(body.toString()).isEqualTo(expected);
        }
    }

    Client(Path folder) {
        this.workbench = new Workbench(folder, 0);
        this.description = send(request("/api/openapi.json")).done();
    }

    Workbench workbench() {
        return workbench;
    }

    JsonNode description() {
        return description;
    }

    HttpRequest.Builder bare(String path) {
        return HttpRequest.newBuilder(URI.create(workbench.address() + path));
    }

    HttpRequest.Builder request(String path) {
        return bare(path).header("Authorization", "Bearer " + workbench.token());
    }

    static HttpResponse<String> fetch(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static Answer send(HttpRequest.Builder request) {
        HttpResponse<String> response = fetch(request);
        try {
            return new Answer(response.statusCode(), JSON.readTree(response.body()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Answer get(String path) {
        return call("GET", path);
    }

    /** The body is names and values in turn. */
    Answer call(String method, String path, String... body) {
        ObjectNode fields = JSON.createObjectNode();
        for (int at = 0; at < body.length; at += 2) {
            fields.put(body[at], body[at + 1]);
        }
        return call(method, path, fields);
    }

    Answer call(String method, String path, ObjectNode fields) {
        Answer answer = send(request(path)
                .method(
                        method,
                        fields.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(fields.toString())));
        JsonNode described = description
                .path("paths")
                .path(path.replaceFirst("\\?.*", "").replaceFirst("/\\d+", "/{id}"))
                .path(method.toLowerCase(Locale.ROOT))
                .path("responses")
                .path(answer.status() == 200 ? "200" : "default")
                .at("/content/application~1json/schema");
        assertThat(described.isObject()).as("%s %s is described", method, path).isTrue();
        ObjectNode schema = described.<ObjectNode>deepCopy().set("components", description.get("components"));
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema)
                        .validate(answer.body()))
                .isEmpty();
        return answer;
    }

    Answer upload(String query, String content) {
        return send(request("/api/uploads?" + query).POST(HttpRequest.BodyPublishers.ofString(content)));
    }

    /** Starts a run or a test, and gives its last status. */
    JsonNode job(String sort, String... body) {
        JsonNode status = call("POST", "/api/" + sort, body).done();
        while (List.of("waiting", "running").contains(status.get("state").asText())) {
            status = get("/api/jobs/" + status.get("id") + "?wait_ms=30000").done();
        }
        return status;
    }

    /** Likewise, and gives the path of what it made. */
    String made(String sort, String... body) {
        JsonNode status = job(sort, body);
        assertThat(status.get("state").asText()).as(status.toString()).isEqualTo("done");
        return "/api/" + sort + "/" + status.get("id");
    }

    @Override
    public void close() {
        workbench.close();
    }
}

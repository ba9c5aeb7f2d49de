package dev.indexwright.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On A, B and C, of 300, 100 and 50 million, which accrue 0.01 a day and stand at 100.46 when the index starts. */
class ApiTest {

    private static final String STRICTER = Workspace.METHODOLOGY.replace(">= 100 million", ">= 200 million");

    private Workspace workspace;
    private Client client;

    @BeforeEach
    void serve(@TempDir Path folder) {
        workspace = Workspace.standard(folder);
        client = new Client(folder);
    }

    @AfterEach
    void stop() {
        client.close();
    }

    private String run(String text) {
        return client.made("runs", "methodology", "m.yaml", "data", "data", "text", text);
    }

    @Test
    void anErrorHasItsLineColumnAndHint() {
        JsonNode found = client.call(
                        "POST",
                        "/api/validate",
                        "methodology",
                        "m.yaml",
                        "text",
                        Workspace.METHODOLOGY.replace("require: par", "require: parr"))
                .done();

        assertThat(found.get("problems")).singleElement().hasToString("""
                {"severity":"error","file":"m.yaml","line":9,"column":14,"length":4,\
                "message":"unknown field 'parr' in rule minimum-par","hint":"did you mean 'par'?"}""");
    }

    @Test
    void completionKnowsAMethodologysOwnNamesAndItsKindsKeys() {
        JsonNode found = client.call(
                        "POST",
                        "/api/validate",
                        "methodology",
                        "m.yaml",
                        "text",
                        Workspace.METHODOLOGY + "fields: {green: flag}\ntables: {least: {USD: 1}}\n")
                .done();

        assertThat(found.get("names").findValuesAsText("name")).contains("par", "lowest_rating", "green", "least");
        assertThat(found.get("keys"))
                .extracting(JsonNode::asText)
                .contains("schedule")
                .doesNotContain("short_decay");
        assertThat(client.get("/api/schema").done().get("title").asText()).isEqualTo("Indexwright methodology");
    }

    @Test
    void anEditIsComparedWithTheSavedFileAndWritesNothing() {
        workspace.replace("data/prices.csv", "2024-02-02,B,100", "2024-02-02,B,110");
        String run = client.made("runs", "methodology", "m.yaml", "data", "data", "text", STRICTER, "to", "2024-02-02");

        JsonNode effect = client.get(run).done().get("effect");

        assertThat(effect.at("/rules/0/after").asText()).isEqualTo("par >= 200 million");
        assertThat(effect.at("/rebalancings/0").toString())
                .contains("\"count_before\":2,\"count_after\":1,\"entering\":0,\"leaving\":1");
        assertThat(effect.at("/performance/0/return_before").asDouble())
                .isCloseTo((0.01 + 10.0 / 4) / 100.46, within(1e-12));
        assertThat(effect.at("/performance/0/return_after").asDouble()).isCloseTo(0.01 / 100.46, within(1e-12));
        assertThat(client.get(run + "/moves").done().get("rows"))
                .singleElement()
                .asString()
                .contains("\"id\":\"B\",\"enters\":false,\"rule\":\"minimum-par\"");
        assertThat(workspace.root().toFile().list()).containsExactlyInAnyOrder("m.yaml", "data");
        assertThat(workspace.path("m.yaml")).hasContent(Workspace.METHODOLOGY);
    }

    @Test
    void anEditThatMendsTheSavedFileRunsAlone() {
        workspace.replace("m.yaml", "require: par", "require: parr");

        JsonNode view = client.get(run(STRICTER)).done();

        assertThat(view.get("effect").isNull()).isTrue();
        assertThat(view.at("/notices/0").asText()).contains("not compared", "unknown field 'parr'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "date=2024-02-15; A B C",
                "show=in; A B",
                "show=out; C",
                "show=changed; ''",
                "show=changed&date=2024-01-31; A B",
                "search=ALP+usd; A",
                "rule=minimum-par&index=ALL; C",
                "sort=maturity&descending=true; B C A",
                "sort=weight; B A C",
                "sort=par&offset=1&limit=1; B"
            })
    void bondsAreSearchedSortedAndPaged(String query, String ids) {
        assertThat(String.join(
                        " ",
                        client.get(run(Workspace.METHODOLOGY) + "/bonds?" + query)
                                .done()
                                .findValuesAsText("id")))
                .isEqualTo(ids);
    }

    @Test
    void aBondAndADayAreExplainedByTheDraft() {
        String run = run(STRICTER);

        assertThat(client.get(run + "/explain-bond?bond=B")
                        .done()
                        .at("/indices/0/summary")
                        .asText())
                .isEqualTo("stays out by rule minimum-par: par is 100,000,000; the rule requires par >= 200 million");
        JsonNode day = client.get(run + "/explain-day?date=2024-02-02").done().at("/explanations/0");
        assertThat(day.get("contributions").findValuesAsText("id")).containsExactly("A");
        assertThat(day.at("/levels/0/level").asDouble()).isCloseTo(100 * 100.47 / 100.46, within(1e-10));
        assertThat(client.get(run + "/levels").done().get("levels"))
                .anySatisfy(row -> assertThat(row.get("level")).isEqualTo(day.at("/levels/0/level")));
        client.get(run + "/explain-bond?bond=Z").refused(422, "there is no bond 'Z'");
    }

    @Test
    void nothingIsExplainedBeyondTheRun() {
        String run = run(Workspace.METHODOLOGY);

        client.get(run + "/explain-day?date=2024-05-01").refused(422, "this run ends on 2024-04-30");
        assertThat(client.get(run + "/explain-bond?bond=B&date=2030-01-01").done())
                .isEqualTo(
                        client.get(run + "/explain-bond?bond=B&date=2024-04-30").done());
    }

    @Test
    void aRunThatEndsBeforeTheBaseDateIsTiedToItsExplanation() {
        workspace.replace(
                "m.yaml", "base: {date: 2024-01-31,", "first_value_date: 2024-01-31\n    base: {date: 2024-03-29,");
        String run = client.made("runs", "methodology", "m.yaml", "data", "data", "to", "2024-02-15");

        // The dirty price is 100.46 on 31 January, and 100.47 on 2 February.
        assertThat(client.get(run + "/explain-day?date=2024-02-02")
                        .done()
                        .at("/explanations/0/notices")
                        .toString())
                .contains("ends before the base date, ALL is 100.009954.");
    }

    @Test
    void anEditThatTakesLevelsAwayOrEmptiesTheIndexSaysSo() {
        JsonNode later = client.get(run(Workspace.METHODOLOGY.replace("2024-01-31", "2024-02-29")))
                .done();
        JsonNode emptied = client.get(run(Workspace.METHODOLOGY.replace(">= 100 million", ">= 1 billion")))
                .done();

        assertThat(later.at("/effect/notices").toString())
                .contains("Levels of ALL are lost on 21 days, from 2024-01-31 to 2024-02-28.");
        assertThat(emptied.at("/effect/rebalancings/0/weight_moved").asDouble()).isCloseTo(1, within(1e-12));
    }

    @Test
    void changedDataIsReadAgainAndExplainsNoEarlierRun() {
        String earlier = run(Workspace.METHODOLOGY);
        workspace.replace("data/bonds.csv", ",50000000", ",500000000");

        client.get(earlier + "/explain-bond?bond=C").refused(409, "the data has changed");
        assertThat(client.get(run(Workspace.METHODOLOGY) + "/bonds?show=in")
                        .done()
                        .get("total")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void faultyDataFailsTheJobWithItsLine() {
        workspace.replace("data/bonds.csv", "2040-06-15", "2040-06-31");

        assertThat(client.job("runs", "methodology", "m.yaml", "data", "data")
                        .at("/failure/problems/0")
                        .toString())
                .contains("\"file\":\"data/bonds.csv\",\"line\":3", "2040-06-31");
    }

    @Test
    void scenariosJudgeTheDraftRuleByRule() {
        Cli.run("init", "bond", workspace.path("starter")).succeeded();
        String path = "starter/methodology.yaml";
        String edited = Workspace.read(workspace.path(path)).replace(">= 25 million", ">= 26 million");

        assertThat(client.get(client.made("tests", "methodology", path))
                        .done()
                        .get("failed")
                        .asInt())
                .isZero();
        assertThat(client.get(client.made("tests", "methodology", path, "text", edited))
                        .done()
                        .get("rules"))
                .hasSizeGreaterThan(1)
                .filteredOn(rule -> rule.findValuesAsText("passed").contains("false"))
                .singleElement()
                .asString()
                .contains("\"rule\":\"minimum-par\"", "expected: included");
        assertThat(client.get("/api/project").done().get("methodologies"))
                .hasToString(
                        "[{\"path\":\"m.yaml\",\"data\":\"data\"},{\"path\":\"starter/methodology.yaml\",\"data\":\"starter/data\"}]");
    }

    @Test
    void aLedgerIsReadAndLeftAsItWas() throws IOException {
        workspace
                .command("publish", "--ledger", workspace.path("m.ledger"), "--to", "2024-02-05", "--by", "tests")
                .succeeded();
        byte[] before = Files.readAllBytes(workspace.path("m.ledger"));

        assertThat(client.get("/api/project").done().at("/ledgers/0").asText()).isEqualTo("m.ledger");
        assertThat(client.get("/api/ledger/runs?ledger=m.ledger")
                        .done()
                        .at("/runs/0/by")
                        .asText())
                .isEqualTo("tests");
        JsonNode levels = client.get("/api/ledger/levels?ledger=m.ledger&index=ALL&from=2024-02-02&to=2024-02-02")
                .done()
                .get("levels");
        assertThat(levels.findValuesAsText("return_type")).containsExactly("total", "price", "interest");
        assertThat(levels.at("/0/level").asDouble()).isCloseTo(100 * 100.47 / 100.46, within(1e-10));
        assertThat(client.get("/api/ledger/levels?ledger=m.ledger&as_published_at=2000-01-01")
                        .done()
                        .get("levels"))
                .isEmpty();
        assertThat(client.get("/api/ledger/constituents?ledger=m.ledger")
                        .done()
                        .at("/constituents/1/weight")
                        .asDouble())
                .isCloseTo(0.25, within(1e-12));
        client.get("/api/ledger/runs?ledger=m.yaml").refused(422, "m.yaml");
        assertThat(workspace.path("m.ledger")).hasBinaryContent(before);
    }

    @Test
    void aFaultyRequestIsToldWhy() {
        String run = run(Workspace.METHODOLOGY);

        client.get(run + "/bonds?serch=A").refused(400, "did you mean 'search'?");
        client.get(run + "/bonds?sort=colour").refused(400, "'sort' cannot have this value");
        client.get(run + "/bonds?limit=-1").refused(400, "negative");
        client.get(run + "/bonds?index=al").refused(422, "did you mean 'all'?");
        client.get(run + "/explain-day?date=2024-02-30").refused(400, "'date'");
        client.get(run + "/explain-day").refused(400, "'date' is missing");
        client.get("/api/runs/99").refused(404, "no finished run 99");
        client.call("DELETE", "/api/jobs/99").refused(404, "no job 99");
        Client.send(client.request("/api/runs").POST(BodyPublishers.ofString("{")))
                .refused(400, "not valid JSON");
        Client.send(client.request("/api/nothing")).refused(404, "openapi.json");
    }

    @Test
    void theCommandSaysWhyItCannotStart() {
        Cli.run("serve", workspace.path("absent")).refused("there is no such folder");
        Cli.run(
                        "serve",
                        workspace.root(),
                        "--port",
                        URI.create(client.workbench().address()).getPort())
                .refused("is in use", "--port");
    }
}

package dev.indexwright.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.indexwright.source.Shipped;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code serve} shows when it is given no folder. */
class ShippedProjectTest {

    private static Client client;

    @BeforeAll
    static void serve() {
        client = new Client(Shipped.folder(""));
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    private static String run(String name) {
        return client.made("runs", "methodology", "methodologies/" + name + ".yaml", "data", "examples/" + name);
    }

    @Test
    void eachMethodologyIsPairedWithItsExample() {
        JsonNode listed = client.get("/api/project").done().get("methodologies");

        assertThat(listed.findValuesAsText("path")).noneMatch(path -> path.matches("(src|target)/.*|.*calendars.*"));
        assertThat(listed)
                .extracting(entry ->
                        entry.get("path").asText() + " " + entry.get("data").asText())
                .contains(
                        "methodologies/vix.yaml examples/vix",
                        "examples/higher-minimum-par.yaml examples/national-amt-free-muni");
    }

    @ParameterizedTest
    @CsvSource({
        "africa-sovereign, Levels",
        "marc-5, Levels/Drawdown/Exposures/Realised and target volatility",
        "credit-vix, Levels/Term structure/Expected range/Option strip/VIXHY beside the Cboe Volatility Index/VIXHY and VIXIG beside the ICE BofA MOVE Index"
                + "/VIXHY beside iBoxx USD Liquid High Yield/VIXXO beside iBoxx EUR Liquid High Yield/VIXIG beside iBoxx USD Liquid Investment Grade/VIXIE beside iBoxx EUR Corporates",
        "magnificent-7-correlation, Historical correlation/Premium/Correlation shift/Average shift and its dispersion"
    })
    void eachKindHasItsChartsAndExplainsADay(String name, String charts) {
        String run = run(name);

        JsonNode view = client.get(run).done();

        assertThat(view.get("charts").findValuesAsText("title")).containsExactly(charts.split("/"));
        assertThat(client.get(run + "/explain-day?date=2024-06-28")
                        .done()
                        .get("explanations")
                        .findValuesAsText("index"))
                .containsAll(view.get("series").findValuesAsText("index"));
    }

    @ParameterizedTest
    @CsvSource({
        "national-amt-free-muni, national",
        "national-amt-free-muni, short-california",
        "africa-sovereign, ex-tanzania-south-africa"
    })
    void theFunnelAndTheTableAgreeOnEveryRule(String name, String index) {
        String run = run(name);

        JsonNode rebalancing = client.get(run + "/rebalancing?index=" + index).done();

        assertThat(client.get(run + "/bonds?show=in&index=" + index).done().get("total"))
                .isEqualTo(rebalancing.at("/statistics/count"));
        assertThat(rebalancing.at("/funnel/steps"))
                .isNotEmpty()
                .allSatisfy(step -> assertThat(client.get(run + "/bonds?limit=0&index=" + index + "&rule="
                                        + step.get("rule").asText())
                                .done()
                                .get("total"))
                        .as(step.toString())
                        .isEqualTo(step.get("removed")));
    }
}

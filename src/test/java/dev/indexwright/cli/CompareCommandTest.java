package dev.indexwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.Indexwright;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {

    @TempDir
    Path folder;

    @Test
    void aLowerMinimumLetsASmallBondIn() throws IOException {
        // C gains 9 on the last day. All three accrue alike, to 1.35 on that day.
        Workspace workspace = Workspace.standard(folder)
                .replace("data/prices.csv", "2024-04-30,C,100", "2024-04-30,C,109")
                .write(
                        "n.yaml",
                        "format: 1\nextends: m.yaml\nrules: [{id: minimum-par, says: <b>Less</b>, require: par >= 50 million}]");

        Cli.run(
                        "compare",
                        workspace.path("m.yaml"),
                        workspace.path("n.yaml"),
                        "--data",
                        workspace.path("data"),
                        "--out",
                        workspace.path("out"))
                .succeeded();

        assertThat(workspace.output("rules.csv").stream().map(row -> row.key("where", "setting", "before", "after")))
                .contains("rules > minimum-par require par >= 100 million par >= 50 million")
                .hasSize(2);
        assertThat(workspace.output("membership.csv")).hasSize(4).first().satisfies(row -> {
            assertThat(row.key("rebalance_date", "id", "change", "rule")).isEqualTo("2024-01-31 C enters minimum-par");
            assertThat(row.number("weight")).isCloseTo(50.0 / 450, within(1e-12));
        });
        assertThat(workspace.output("weights.csv").get(0).number("weight_before"))
                .isCloseTo(0.75, within(1e-12));
        assertThat(workspace.output("weights.csv").get(0).number("weight_after"))
                .isCloseTo(300.0 / 450, within(1e-12));
        assertThat(workspace.output("turnover.csv").get(0).number("weight_moved"))
                .isCloseTo(1.0 / 9, within(1e-12));
        // A ninth of 9 is 1, on a dirty price of 100.46 at the start.
        assertThat(workspace.output("returns.csv").get(0).number("tracking_difference"))
                .isCloseTo(1 / 100.46, within(1e-12));
        // One gap of 1/101.34 in 64 days has a sample standard deviation of an eighth of itself.
        assertThat(workspace.output("returns.csv").get(0).number("tracking_error"))
                .isCloseTo(Math.sqrt(252) / 8 / 101.34, within(1e-12));
        Document page = Jsoup.parse(workspace.path("out/report.html"));
        assertThat(page.select("ins").eachText()).contains("<b>Less</b>");
        assertThat(page.text()).contains("Rule minimum-par no longer keeps out 1 bond");
    }

    @ParameterizedTest
    @CsvSource({"marc-5, target_volatility: 6%", "vix, roll_days: 25", "magnificent-7-correlation, window: 400"})
    void anyKindCanBeCompared(String family, String change) {
        Workspace workspace = new Workspace(folder).write("n.yaml", "format: 1\nextends: " + family + "\n" + change);

        Cli.run(
                        "compare",
                        family,
                        workspace.path("n.yaml"),
                        "--data",
                        "examples/" + family,
                        "--out",
                        workspace.path("out"))
                .succeeded();

        assertThat(workspace.output("rules.csv"))
                .singleElement()
                .satisfies(row -> assertThat(row.text("setting") + ": " + row.text("after"))
                        .isEqualTo(change));
        assertThat(workspace.output("returns.csv")).isNotEmpty().allMatch(row -> row.number("mean_difference") != 0);
    }

    @Test
    void theRuleBookHasVersionsSourcesAssumptionsScenariosAndHistory() throws IOException {
        Cli.run("docs", "national-amt-free-muni", "--out", folder).succeeded();

        Document page = Jsoup.parse(folder.resolve("index.html"));
        assertThat(page.select("article[id]").eachAttr("id"))
                .containsExactlyInAnyOrderElementsOf(Indexwright.load("national-amt-free-muni").ruleIds().stream()
                        .map(id -> "rule-" + id)
                        .toList());
        assertThat(page.select("#rule-dated-date").text())
                .contains(
                        "until 2017-10-02",
                        "require: dated_date > 2010-12-31",
                        "Source:",
                        "Assumed:",
                        "A member stays, however old it is");
        assertThat(page.select("#rule-minimum-par .version")).hasSize(1);
        assertThat(page.select("#indices").text()).contains("SPMUNCAT");
        assertThat(page.select("#history").text()).contains("After the close of 2017-10-02", "rules > fund-held");
    }
}

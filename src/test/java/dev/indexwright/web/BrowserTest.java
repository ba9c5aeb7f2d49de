package dev.indexwright.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class BrowserTest {

    @TempDir
    Path folder;

    @Test
    void anAnalystEditsAThresholdSeesWhoLeavesAndWhyAndSaves() {
        Workspace workspace = Workspace.standard(folder)
                .append("m.yaml", "# Agreed in March.\n")
                .replace("data/bonds.csv", "Beta", "<img src=x>");
        try (Browser browser = new Browser();
                Workbench workbench = new Workbench(folder, 0)) {
            browser.open(workbench.link());
            browser.await("#view", "Latest levels");
            browser.click("#tab-funnel");
            browser.await("#view", "minimum-par At least 100 million is outstanding. −1 2");

            browser.select("par >= 100");
            browser.type("parr >= 200");
            browser.await("#problems", "Line 9 Unknown field 'parr' in rule minimum-par Did you mean 'par'?");
            browser.await("#status", "From before the error");
            assertThat(browser.text(".CodeMirror-lint-mark-error")).isEqualTo("parr");

            browser.select("parr");
            browser.type("pa");
            browser.await(".CodeMirror-hint-active", "par number");
            browser.type(Keys.ENTER);
            browser.await("#headline", "0 enter, 1 leave");
            browser.click("#tab-bonds");
            assertThat(browser.await(".grid", "B <img src=x> 2040-06-15 100.0 m out minimum-par"))
                    .contains("A Alpha 2030-06-15 300.0 m 100.000% in");

            browser.click("#tab-effect");
            browser.await(".grid", "B leaves 25.000%");
            browser.click(".grid td button");
            browser.await(
                    "dialog",
                    "Stays out by rule minimum-par: par is 100,000,000; the rule requires par >= 200 million");
            browser.type(Keys.ESCAPE);
            browser.click("#tab-levels");
            browser.click(".u-over");
            browser.await("dialog", "Largest contributions");
            browser.type(Keys.ESCAPE);

            // Saving removes the headline, which moves the tabs, so the tab is chosen first.
            browser.click("#tab-effect");
            browser.await(".grid", "B leaves 25.000%");
            browser.click("#save");
            browser.await("#view", "Nothing to compare");
            assertThat(workspace.path("m.yaml"))
                    .hasContent(Workspace.METHODOLOGY.replace(">= 100", ">= 200") + "# Agreed in March.\n");
            assertThat(browser.count("img")).isZero();
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void aFailingRuleIsShownAndAnotherEditorsWorkIsKept() {
        Cli.run("init", "bond", folder).succeeded();
        Workspace workspace = new Workspace(folder);
        try (Browser browser = new Browser();
                Workbench workbench = new Workbench(folder, 0)) {
            browser.open(workbench.address());
            browser.await("main", "needs the link");
            browser.open(workbench.link());
            browser.await("#view", "Latest levels");

            browser.select(">= 25");
            browser.type(">= 26");
            browser.await("#headline", "Your edit");
            browser.click("#tab-scenarios");
            browser.click("#run-scenarios");
            assertThat(browser.await("#view", "fails minimum-par"))
                    .contains("passes investment-grade", "expected: included");

            workspace.append("methodology.yaml", "# From another editor.\n");
            browser.click("#save");
            browser.await("#banner", "changed on disk");
            assertThat(Workspace.read(workspace.path("methodology.yaml"))).contains(">= 25", "another editor");
            assertThat(browser.text("#editor")).contains(">= 26");
        }
    }

    @Test
    void thePageKeepsInStepWithHastyKeysAndTheDisk() throws IOException {
        Workspace workspace = Workspace.standard(folder).write("n.yaml", Workspace.METHODOLOGY);
        try (Browser browser = new Browser();
                Workbench workbench = new Workbench(folder, 0)) {
            browser.open(workbench.link());
            browser.await("#view", "Latest levels");
            browser.click("#live");

            browser.select("value: 100");
            browser.type("value: 1000");
            browser.typeWithControl(Keys.ENTER);
            // The dirty price goes from 100.46 to 101.35.
            browser.await("#headline", "ALL level 100.89 → 1,008.86");
            browser.await("#status", "Ran in");

            browser.typeWithControl("s", "s", Keys.ENTER);
            browser.click("#tab-effect");
            browser.await("#view", "Nothing to compare");
            assertThat(browser.count("#banner[hidden]")).isOne();

            workspace.replace("m.yaml", "Test family", "Renamed elsewhere");
            browser.click("#run");
            browser.await("#title", "Renamed elsewhere");
            assertThat(browser.text("#banner, #headline"))
                    .contains("loaded again")
                    .doesNotContain("Your edit");

            browser.select("2024-01-31");
            browser.type("2024-02-29");
            browser.click("#run");
            browser.await("#headline", "Levels of ALL are lost on 21 days");

            Files.delete(workspace.path("n.yaml"));
            browser.click("#methodology option[value='n.yaml']");
            browser.await("#banner", "n.yaml");
            assertThat(browser.text("#methodology option:checked")).isEqualTo("m.yaml");

            workspace.append("data/prices.csv", "2024-02-01,A,oops\n");
            browser.click("#run");
            browser.await("#headline", "oops");
            browser.click("#tab-levels");
            assertThat(browser.text("#headline")).contains("oops");
        }
    }

    @Test
    void aReportShowsOneIndexAtATimeAndSearchesItsConstituents() {
        Workspace workspace = Workspace.standard(folder)
                .replace("data/bonds.csv", "Beta", "</script><img src=x>")
                .append("m.yaml", """
              - id: long
                name: Long bonds
                base: {date: 2024-01-31, value: 100}
                rules: [{id: long, says: It is long., require: maturity > 2035-01-01}]
                publish: [{ticker: LONG, currency: USD, return: total}]
            """);
        workspace.run().succeeded();
        try (Browser browser = new Browser()) {
            browser.open(workspace.path("out/report.html").toUri().toString());
            assertThat(browser.await("#constituents", "2 of 2"))
                    .contains("A Alpha", "75.0000", "B </script><img src=x>");
            browser.click("#constituents input");
            browser.type("alp");
            browser.await("#constituents", "1 of 2");
            browser.choose("#index", "Long bonds");
            browser.await("#constituents", "0 of 1");

            assertThat(browser.text("#summary [data-index]:not([hidden]) h2")).startsWith("Long bonds");
            assertThat(browser.count("img")).isZero();
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void ownDroolsWaitsForAClickAndIsShown() {
        Workspace workspace = Workspace.standard(folder)
                .replace("m.yaml", "indices:", "  - {id: own, says: Ours., drl: own.drl}\nindices:")
                .write(
                        "own.drl",
                        "rule \"leaves a mark\" when then new java.io.File(\"%s\").createNewFile(); end\n"
                                .formatted(folder.resolve("mark").toString().replace('\\', '/')));
        try (Browser browser = new Browser();
                Workbench workbench = new Workbench(folder, 0)) {
            browser.open(workbench.link());
            browser.await("#problems", "its own Drools: own.drl");
            browser.select("drl: own.drl");
            browser.type("require: par > 0");
            browser.click("#run");
            browser.click("#tab-drools");
            assertThat(browser.await("#view", "leaves a mark")).contains("rule \"minimum-par is breached\"");
            assertThat(workspace.path("mark")).doesNotExist();

            browser.click("#trust");
            browser.await("#status", "Ran in");
            assertThat(workspace.path("mark")).exists();
            assertThat(browser.errors()).isEmpty();
        }
    }
}

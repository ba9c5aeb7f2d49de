package dev.indexwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestCommandTest {

    private static final String FEATURE = "features/methodology.feature";

    @TempDir
    Path folder;

    private Workspace starter(String kind) {
        Cli.run("init", kind, folder).succeeded();
        return new Workspace(folder);
    }

    private Cli test(Object... more) {
        return Cli.run(Stream.concat(Stream.of("test", folder.resolve("features")), Arrays.stream(more))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bond", "risk-control", "implied-volatility", "correlation"})
    void aStarterRunsPassesAndHasNoSurvivor(String kind) {
        Path methodology = starter(kind).path("methodology.yaml");

        Cli.run("run", methodology, "--data", folder.resolve("data"), "--out", folder.resolve("out"))
                .succeeded();
        assertThat(Indexwright.validate(methodology.toString())).isEmpty();
        assertThat(test("--mutate").succeeded().out()).contains("0 survived").doesNotContain("no scenario for");
        Cli.run("init", kind, folder).refused("there is already something here");
    }

    @Test
    void aFormulasNumbersAndOperatorsAreChangedToo() {
        starter("bond").append("methodology.yaml", """
        measures:
          of: min(par - 5, 2 * moving_mean(price, 20))
          stay: {is: rebalancings_in < 6}
        """);

        assertThat(test("--mutate").out())
                .contains(
                        "-> max(par - 5,",
                        "-> min(par + 5,",
                        "-> min(par - 5.05,",
                        "2 / moving_mean",
                        "(price, 21))",
                        "stay: rebalancings_in < 6 -> rebalancings_in < 5\n");
    }

    @Test
    void aFailureIsInBothReportsAsText() throws IOException {
        starter("bond")
                .replace("methodology.yaml", "par >= 25", "par > 25")
                .replace(FEATURE, "around the minimum", "<b>&");

        Cli result = test("--out", folder.resolve("out"));

        assertThat(result.exit()).isEqualTo(1);
        assertThat(Jsoup.parse(Workspace.read(folder.resolve("out/junit.xml")), Parser.xmlParser())
                        .select("testcase:has(failure)"))
                .singleElement()
                .satisfies(failed -> assertThat(failed.attr("name")).isEqualTo("Par amount <b>& (line 17)"));
        assertThat(Jsoup.parse(folder.resolve("out/report.html"))
                        .select("#failures")
                        .text())
                .contains("Par amount <b>&", "expected: included", "the rule requires par > 25 million");
    }

    @Test
    void anUnprovenRuleIsListedAndItsChangesSurviveUnlessTheyAreExplained() {
        Workspace project = starter("bond")
                .replace(
                        "methodology.yaml",
                        "rules:\n",
                        "rules:\n  - {id: low-coupon, says: At most 9%., exclude: coupon > 9}\n")
                .write("features/equivalents.yaml", "'low-coupon: disabled': Because.");

        Cli result = test("--mutate");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out())
                .contains(
                        "has no scenario for: low-coupon",
                        "3 survived, 1 listed as equivalent",
                        "methodology.yaml:10: low-coupon: coupon > 9 -> coupon >= 9",
                        "coupon > 9 -> coupon > 8.91",
                        "coupon > 9 -> coupon > 9.09");
        assertThat(project.path("methodology.yaml")).content().contains("coupon > 9}");
    }

    @Test
    void aFeatureMayBeSavedByAnyEditorAndUseADataFolder() throws IOException {
        Workspace.standard(folder);
        Files.createDirectory(folder.resolve("features"));
        Files.writeString(
                folder.resolve(FEATURE),
                "\uFEFFFeature: Mine\r\tScenario: Small\r\t\tGiven the methodology “m.yaml”\r\t\tAnd the data in \"data\"\r"
                        + "\t\tWhen the index is rebalanced for March 2024\r\t\tThen bond \"C\" is excluded by rule \"minimum-par\"",
                StandardCharsets.UTF_16LE);

        assertThat(test().succeeded().out()).contains("1 passed, 0 failed");
    }

    @Test
    void aSlipInAFeatureIsNeverAPass() {
        Workspace project = starter("bond")
                .replace(FEATURE, "When the index is rebalanced for March", "When the index is rebalancd for March");
        assertThat(test().out())
                .contains("there is no such step", "the nearest is: When the index is rebalanced for {month}");

        project.write(FEATURE, "Feature: F\nScenario: S\nGiven the methodology \"methodology.yaml\"");
        assertThat(test().out()).contains("the scenario checks nothing", "0 passed, 1 failed");

        project.write(FEATURE, "Feature: F\nScenario: S\nGiven an eligible bond\nThn it is");
        test().refused("methodology.feature:4: this is not valid Gherkin");

        project.write(FEATURE, "");
        test().refused("there are no scenarios");
    }
}

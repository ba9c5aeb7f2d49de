package dev.indexwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.methodology.review.RuleConsistency;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.Shipped;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a newcomer is told of the usual slips. */
class FirstHourTest {
    @TempDir
    Path folder;

    private Cli validate(String old, String replacement) {
        return Cli.run(
                "validate",
                Workspace.standard(folder).replace("m.yaml", old, replacement).path("m.yaml"));
    }

    private List<String> warnings(String says, String test) {
        Workspace workspace = new Workspace(folder)
                .write(
                        "m.yaml",
                        Workspace.METHODOLOGY
                                .replace("At least 100 million is outstanding.", says)
                                .replace("par >= 100 million", test));
        return Indexwright.validate(workspace.methodology()).stream()
                .map(Problem::message)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            At least US$25 million. | par >= 50 million | says '25 million', but its test has 50 million
            At least €300m is outstanding. | par >= 30 million | says '300m'
            At least USD 1bn. | par >= 100 million | says '1bn'
            At least 25,000,000. | par >= 2500000 | says '25,000,000'
            Two years or more are left. | maturity >= month_end + 1 year | says 'Two years'
            Rated BBB- or better. | lowest_rating >= 'BBB' | says 'BBB-'
            The coupon is at most 5%. | coupon <= 6 | says '5%'
            At least 25 million. | par > 25 million | says 'at least 25 million', but its test is par > 25 million
            At least 25 million. | par <= 25 million | but its test is par <= 25 million
            """)
    void wordsThatDisagreeWithTheirTestAreWarnedOf(String says, String test, String warning) {
        assertThat(warnings(says, test)).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            At least US$0.5 billion. | par >= 500 million
            A year or more is left. | maturity >= month_end + 12 months
            Investment grade, which is BBB- or better. | lowest_rating > 'BB+'
            No bond is under 25 million. | par >= 25 million
            The coupon is at most 5%. | coupon <= 5
            It is large. | par >= 25 million
            """)
    void otherWordsForTheSameAreNot(String says, String test) {
        assertThat(warnings(says, test)).isEmpty();
    }

    @Test
    void noShippedMethodologyHasAWarning() {
        assertThat(Shipped.methodologyNames()).allSatisfy(name -> {
            Problems problems = new Problems();
            Definition methodology = MethodologyReader.read(name);
            methodology.warnings().forEach(problems::add);
            if (methodology.family() instanceof HoldingFamily family) {
                RuleConsistency.check(family.editions(), problems);
            }
            assertThat(problems.list()).isEmpty();
        });
    }

    @Test
    void aShortFormSuggestsTheFullOne() {
        validate("par >= 100 million", "par >= 25m").refused("25 million");
        validate("par >= 100 million", "rating >= 'A'").refused("did you mean 'lowest_rating'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"     require:", "   require:", "  require:", " require:"})
    void aLineThatIsIndentedWronglyIsToldSo(String line) {
        Cli result = validate("    require:", line);

        result.refused("m.yaml:9", "indent");
        assertThat(result.err()).doesNotContain("block", "mapping", "scanning", "token");
    }

    @Test
    void anEmptyIndexNamesItsRuleAndSuggestsAScale() {
        Cli result = Workspace.standard(folder)
                .replace("data/bonds.csv", "000\n", "\n")
                .run();

        assertThat(result.out() + result.err()).contains("minimum-par", "scale");
    }

    @ParameterizedTest
    @CsvSource({"Size (000s), 1000", "Size (USD mm), 1 million", "Size in bn, 1 billion"})
    void aUnitInATitleSuggestsItsOwnScale(String title, String factor) {
        Workspace workspace = Workspace.standard(folder)
                .replace("data/bonds.csv", ",par", "," + title)
                .write("data/data.yaml", "bonds: {columns: {par: " + title + "}}");

        assertThat(Cli.run("inspect", "--data", workspace.path("data")).err()).contains("scale: {par: " + factor + "}");
    }

    @Test
    void validateAndCompareTellOfACapThatCannotBeMet() {
        String cap = "capping: [{id: cap, says: A cap., group_by: issuer, limit: 40%@}]\n";
        Workspace workspace = Workspace.standard(folder)
                .write("relaxed.yaml", Workspace.METHODOLOGY + cap.replace("@", ", when_infeasible: relax"));

        assertThat(Cli.run(
                                "compare",
                                workspace.path("relaxed.yaml"),
                                workspace.path("m.yaml"),
                                "--data",
                                workspace.path("data"),
                                "--out",
                                workspace.path("out"))
                        .err())
                .containsSubsequence("Before the change:", "relaxed to 50%", "After the change: no warnings");
        Cli checked = workspace.append("m.yaml", cap.replace("@", "")).command("validate");
        assertThat(checked.out() + checked.err()).contains("index all stopped on 2024-01-31");
    }

    @Test
    void aStepsWordsAreHeldAgainstItsSettings() {
        Workspace workspace = new Workspace(folder)
                .write("m.yaml", "format: 1\nextends: fixed-mix\nweights: {stocks: 70%, bonds: 30%}\n");

        assertThat(workspace.methodology().warnings())
                .extracting(Problem::message)
                .anyMatch(message -> message.contains("says '60%', but its test has 70%"));
    }

    @Test
    void explainPutsTheFailedRulesFirst() {
        String out = Workspace.standard(folder)
                .replace(
                        "m.yaml",
                        "rules:\n",
                        "rules:\n  - {id: in-dollars, says: In dollars., require: currency = 'USD'}\n")
                .command("explain", "--date", "2024-02-29", "--id", "C")
                .succeeded()
                .out();

        assertThat(out.lastIndexOf("minimum-par")).isPositive().isLessThan(out.indexOf("in-dollars"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bond",
                "equity",
                "futures",
                "strategy",
                "risk-control",
                "implied-volatility",
                "correlation",
                "target-maturity"
            })
    void aStarterRunsWithoutWarningsAndSaysThatItsDataIsInvented(String kind) {
        Cli.run("init", kind, folder).succeeded();
        Workspace workspace = new Workspace(folder);

        assertThat(Cli.run(
                                "run",
                                workspace.path("methodology.yaml"),
                                "--data",
                                workspace.path("data"),
                                "--out",
                                workspace.path("out"))
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(workspace.output("warnings.csv")).isEmpty();
        assertThat(Workspace.read(workspace.path("out/report.html"))).contains("class=\"invented\"");
    }
}

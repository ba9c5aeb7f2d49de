package dev.indexwright.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.source.Shipped;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An analyst can read the Drools that a methodology becomes, and is told when a rule file of someone else's is about to run. */
class VisibleRulesTest {
    private static final String OWN = """
        import dev.indexwright.facts.*;
        rule "ours" when $bond : Bond( %s ) then insert( new Exclusion( $bond, "ours" ) ); end
        """;

    private Workspace workspace;

    @BeforeEach
    void write(@TempDir Path folder) {
        workspace = Workspace.standard(folder);
    }

    private String rules() {
        return Cli.run("rules", workspace.path("m.yaml")).succeeded().out();
    }

    private void own(String constraint) {
        workspace
                .replace("m.yaml", "require: par >= 100 million", "drl: own.drl")
                .append("m.yaml", "tables:\n  floor: {USD: 200 million}\n  grade: {USD: AA}\n")
                .write("own.drl", OWN.formatted(constraint));
    }

    @Test
    void aRuleIsNamedByItsIdAndWrittenWithItsFields() {
        assertThat(rules())
                .contains(
                        "rule \"minimum-par is breached\"",
                        "!( has(\"par\") && value(\"par\") >= value(\"100 million\") )");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a\") || true || (\"",
                "x\\\\\" end rule y when",
                "$case #1 !. this",
                "a in (b)",
                "a && b : c := d",
                "é\\u0022 */ //"
            })
    void textNeverBecomesCode(String text) {
        workspace
                .replace(
                        "m.yaml",
                        "par >= 100 million",
                        "|\n      issuer = '%1$s' or issuer in ['%1$s!', '%1$s?'] or contains(issuer, '%1$s;')"
                                .formatted(text))
                .replace("data/bonds.csv", "Beta", "\"" + text.replace("\"", "\"\"") + "?\"");
        assertThat(workspace.members("2024-01-31")).containsExactly("B");
    }

    @Test
    void aLongListIsOneSet() {
        workspace.replace(
                "m.yaml",
                "par >= 100 million",
                IntStream.range(0, 4999)
                        .mapToObj(n -> "'X" + n + "', ")
                        .collect(Collectors.joining("", "id in [", "'C']")));
        assertThat(rules()).contains("'X11' and 4988 more]").hasSizeLessThan(5000);
        assertThat(workspace.members("2024-01-31")).containsExactly("C");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date(\"effective_maturity\") > \"2031-01-01\", rating(\"grade[currency]\") == \"AA\"",
                "number(\"face_held\") < number(\"floor[currency]\")",
                "number(\"last_price\") == 100, !flag(\"is_member\"), par < 200000000",
                "date(\"maturity\") > date(\"month_end + 8 years\"), flag(\"priced_between(reference_date, reference_date)\")"
            })
    void ownRulesSeeEveryNameThatAConditionCan(String constraint) {
        own(constraint);
        assertThat(workspace.members("2024-01-31")).containsExactly("A");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "number(\"last_prize\") > 0",
                "number(\"floor\") > 0",
                "no such thing",
                "eval( new Exclusion( null, \"none\" ) != null )"
            })
    void aFaultInOwnRulesNamesTheMethodologysRule(String constraint) {
        own(constraint);
        workspace.run().refused("own.drl", "in rule minimum-par", "m.yaml:7");
    }

    @Test
    void ownRulesAreNamedByAReplayAndRefusedIfUntrusted() {
        own("par < 60000000");
        workspace.post("publish", "2024-02-05").succeeded();
        assertThat(workspace.ledger("replay").succeeded().err()).contains("own.drl", "They are code");
        workspace.ledger("replay", "--untrusted").refused("own.drl", "--untrusted refuses it");
        workspace.command("validate", "--untrusted").refused("own.drl", "--untrusted refuses it");
    }

    @Test
    void aRemovedOrUnknownStepIsWarnedOf() {
        workspace.write(
                "m.yaml",
                "format: 1\nextends: marc-5\nrules:\n  - {id: leverage-cap, remove: true}\n  - {id: stop-loss, says: Sell.}\n");
        assertThat(Cli.run("validate", workspace.path("m.yaml")).succeeded().err())
                .contains(
                        "there is no rule leverage-cap, but that step of the calculation still applies",
                        "max_leverage",
                        "rule stop-loss is no step");
    }

    @Test
    void theRuleBookShowsAStepsLiveValueAndItsDroolsRule() {
        workspace.write("m.yaml", "format: 1\nextends: marc-5\nmax_leverage: 120%\n");
        Cli.run("docs", workspace.path("m.yaml"), "--out", workspace.path("out"))
                .succeeded();
        assertThat(Workspace.read(workspace.path("out/index.html")))
                .containsPattern("(?s)max_leverage: 120%.{0,40}Drools rule: The cap binds");
    }

    @Test
    void everyStepNamesARuleThatItsKindRuns() {
        for (String name : Shipped.METHODOLOGIES.names()) {
            Definition methodology = MethodologyReader.read(name);
            assertThat(methodology.warnings()).isEmpty();
            methodology.family().steps().stream()
                    .map(step -> step.tie().droolsRule())
                    .filter(rule -> !rule.isEmpty())
                    .forEach(rule -> assertThat(methodology.rules())
                            .anyMatch(file -> file.text().contains("rule \"" + rule + "\"")));
        }
    }
}

package dev.indexwright.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.problem.Problem;
import dev.indexwright.result.IndexInfo;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A is 300 million, B 100 and C 50. */
class OverlaysAndVersionsTest {

    private Workspace workspace;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workspace = Workspace.standard(folder);
    }

    private void extend(String overlay) {
        workspace
                .write("base/base.yaml", Workspace.read(workspace.path("m.yaml")))
                .write("m.yaml", "format: 1\nextends: base/base.yaml\n" + overlay);
    }

    private void dateTheRule() {
        workspace.replace("m.yaml", "require: par >= 100 million", """
                versions:
                      - {until: 2024-02-29, require: par >= 100 million}
                      - {after: 2024-02-29, exclude: par < 200 million}""");
    }

    @Test
    void aChangeAfterTheCloseOfARebalancingGovernsOnlyLaterOnes() {
        dateTheRule();

        assertThat(workspace.members("2024-02-29")).containsExactly("A", "B");
        assertThat(workspace.members("2024-03-29")).containsExactly("A");
    }

    @Test
    void tablesAndNamesCanBeDatedToo() {
        workspace
                .replace("m.yaml", "100 million\nindices", "least[currency]\nindices")
                .replace(
                        "m.yaml",
                        "name: All bonds",
                        "name: {versions: [{until: 2024-03-01, value: Old}, {after: 2024-03-01, value: New}]}")
                .append("m.yaml", """
                        tables:
                          least:
                            versions:
                              - {until: 2024-01-31, value: {USD: 200 million}}
                              - {after: 2024-01-31, value: {USD: 1 million}}
                        """);

        assertThat(workspace.members("2024-01-31")).containsExactly("A");
        assertThat(workspace.members("2024-02-29")).containsExactly("A", "B", "C");
        assertThat(Stream.of("2024-02-29", "2024-03-29")
                        .map(day -> workspace.composition(day).name()))
                .containsExactly("Old", "New");
    }

    @Test
    void aRuleThatIsNoLongerInForceNeedsNoColumn() {
        workspace.replace(
                "m.yaml",
                "indices:",
                "  - {id: old, says: Funds hold it., until: 2024-01-30, require: fund_held}\nindices:");

        assertThat(workspace.members("2024-01-31")).containsExactly("A", "B");
    }

    @Test
    void anOverlayChangesAddsAndRemovesById() {
        extend(
                "rules:\n  - {id: minimum-par, remove: true}\n  - {id: short, says: Before 2036., require: maturity < 2036-01-01}\nindices:\n  - {id: all, name: Renamed}\n");

        assertThat(workspace.members("2024-01-31")).containsExactly("A", "C");
        assertThat(workspace.methodology().indices()).containsExactly(new IndexInfo("all", "Renamed", List.of("ALL")));
    }

    @Test
    void anOverlayReachesEveryVersionAndIsWarnedOfStaleWording() {
        dateTheRule();
        extend("rules:\n  - {id: minimum-par, require: par >= 1 million}\n");

        assertThat(workspace.members("2024-03-29")).containsExactly("A", "B", "C");
        assertThat(workspace.methodology().warnings())
                .map(Problem::message)
                .containsExactly("rule minimum-par changes, but keeps its old wording");
    }

    @Test
    void anOverlayCanStartOnADate() {
        extend(
                "rules:\n  - id: minimum-par\n    versions:\n      - until: 2024-02-29\n      - {after: 2024-02-29, says: Any size., require: par > 0}\n");

        assertThat(workspace.members("2024-02-29")).containsExactly("A", "B");
        assertThat(workspace.members("2024-03-29")).containsExactly("A", "B", "C");
    }

    @Test
    void aMisspeltIdInAnOverlayIsNotTakenForANewRule() {
        extend("rules:\n  - {id: minimum-pr, require: par > 0}\n");

        workspace
                .command("validate")
                .refused("m.yaml:4:10: the extended file has no 'minimum-pr' to change", "did you mean 'minimum-par'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{id: minimum-par, after: 2024-01-31, until: 2024-02-29, says: Any size., require: par > 0}",
                "{id: minimum-par, versions: [{after: 2024-01-31, until: 2024-02-29, says: Any size., require: par > 0}]}",
                "{id: minimum-par, after: 2024-01-31, until: 2024-02-29, remove: true}"
            })
    void aChangeForSomeDatesLeavesTheRuleAsItWasOnTheOthers(String change) {
        dateTheRule();
        extend("rules:\n  - " + change + "\n");

        assertThat(workspace.members("2024-01-31")).containsExactly("A", "B");
        assertThat(workspace.members("2024-02-29")).containsExactly("A", "B", "C");
        assertThat(workspace.members("2024-03-29")).containsExactly("A");
    }

    @Test
    void aDateOnItsOwnEndsTheRule() {
        extend("rules:\n  - {id: minimum-par, until: 2024-01-31}\n");

        assertThat(workspace.members("2024-01-31")).containsExactly("A", "B");
        assertThat(workspace.members("2024-02-29")).containsExactly("A", "B", "C");
    }
}

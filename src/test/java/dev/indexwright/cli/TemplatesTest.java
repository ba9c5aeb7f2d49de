package dev.indexwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.testing.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TemplatesTest {
    @TempDir
    Path folder;

    static List<String> templates() {
        return Indexwright.shippedTemplates();
    }

    @ParameterizedTest
    @MethodSource("templates")
    void aProjectStartedFromItRunsWithNothingDoubtful(String template) {
        Cli.run("init", template, folder).succeeded();
        Methodology methodology = Indexwright.load(folder.resolve("methodology.yaml"));
        RunResult result = Indexwright.run(methodology, RunRequest.on(folder.resolve("data")));

        assertThat(Indexwright.validate(methodology)).isEmpty();
        assertThat(result.stopped()).isEmpty();
        assertThat(result.warnings())
                .filteredOn(type -> type.concern() == Warning.Concern.SUSPECT)
                .isEmpty();
        assertThat(result.compositions()).allMatch(index -> index.constituents().size() >= 10);
        assertThat(
                        methodology.holds().isEmpty()
                                ? result.allocations().size()
                                : result.compositions().size())
                .isPositive();
        assertThat(folder.resolve("features/rules.feature")).content().contains("the methodology \"methodology.yaml\"");
    }

    @Test
    void aTemplatesRuleBookHasItsScenariosAndItsVariantsBase() {
        Cli.run("docs", "world-government", "--out", folder).succeeded();

        assertThat(folder.resolve("index.html"))
                .content()
                .contains("100 on its first day")
                .doesNotContain("No scenario.");
    }

    @Test
    void theyAreListedApartFromTheShippedFamilies() {
        assertThat(Cli.run("list").succeeded().out())
                .containsSubsequence("vix (implied-volatility)", "Templates to start from", "low-volatility");
        assertThat(Indexwright.shippedMethodologies()).doesNotContainAnyElementsOf(templates());
    }
}

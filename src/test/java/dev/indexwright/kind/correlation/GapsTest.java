package dev.indexwright.kind.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapsTest {

    private Workspace workspace;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workspace = new Workspace(folder)
                .write(
                        "m.yaml",
                        "format: 1\nname: Study\nkind: correlation\ncalendar: weekdays\nseries: [A, B]\nwindow: 3\nreturns: percent\nmax_missing_days: 1\n")
                .write("data/series.csv", """
                        date,A,B
                        2024-06-03,100,90
                        2024-06-04,,100
                        2024-06-05,110,110
                        2024-06-06,110,99
                        2024-06-07,99,99
                        """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-06-03", "2024-06-07"})
    void aMissingFirstDayOfAWindowTakesItsPriorValueWhereverTheRunStarts(String from) {
        workspace.run("--from", from).succeeded();

        // The changes are 10, 0, -10 and 10, -10, 0.
        assertThat(workspace.output("correlations.csv"))
                .last()
                .satisfies(row -> assertThat(row.number("historical")).isCloseTo(50, within(1e-9)));
    }

    @Test
    void aQuoteThatIsNotUsedOrIsFarFromTheTermIsFlagged() {
        workspace.write(
                "data/implied.csv",
                "date,pair,expiry,correlation\n2024-06-07,A/B,2024-06-10,60\n2024-06-08,A/B,2026-06-08,60\n");

        assertThat(workspace.run().succeeded().err())
                .contains(
                        "2024-06-08 A/B: its quote is not used",
                        "2024-06-07 A/B: its nearest quoted expiry is far from the term");
    }
}

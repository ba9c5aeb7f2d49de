package dev.indexwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scenario that would run nothing, or check nothing, never passes. */
class IdleScenariosTest {
    private static final String START =
            "Feature: Slips\nBackground:\nGiven the methodology \"m.yaml\"\nAnd an eligible bond\nRule: One\n";

    @TempDir
    Path folder;

    private Cli test(String lines) {
        return Cli.run(
                "test",
                Workspace.standard(folder)
                        .write("features/a.feature", START + lines.replace("~", "\n"))
                        .path("features"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "scenario: Lower case~When the index is rebalanced for March 2024; 6; never runs",
                "Senario: Misspelt~When the index is rebalanced for March 2024; 7; never runs",
                "Scenario: A step in lower case~given the bond is already a member~When the index is rebalanced for March 2024; 7; never runs",
                "Scenario Outline: No rows~Then the bond is <outcome>~Examples:~| included |; 8; have no rows",
                "Scenario Outline: No column~Given an otherwise eligible bond with a sector of <sectr>~Examples:~| sector |~| x |; 7; fills <sectr>"
            })
    void whatWouldNeverRunIsAnError(String lines, int line, String words) {
        test(lines).refused("a.feature:" + line, words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Then the weights are:~| id | weight |; the table has no rows",
                "Then the weights are:~| BOND | 5% |~| BOND | 100% |; must name its columns",
                "Then there is no level on 2025-03-03; is outside the run",
                "Then the level on 2025-03-03 is 100; expected: 100",
                "Then the reason for the bond says \"\"; looks for no words",
                "And the index is published from 2024-03-01 to 2024-03-29; checks nothing"
            })
    void aStepThatWouldCheckNothingFails(String lines, String words) {
        Cli run = test("Scenario: Idle~When the index is rebalanced for March 2024~" + lines);

        assertThat(run.out()).contains(words, "0 passed, 1 failed");
    }

    @Test
    void proseThatStartsLikeAStepIsADescription() {
        test("When a bond is large, it is in.~Scenario: Sound~When the index is rebalanced for March 2024~Then the bond is included")
                .succeeded();
    }
}

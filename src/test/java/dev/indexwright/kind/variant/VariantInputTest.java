package dev.indexwright.kind.variant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantInputTest {

    private static final String EXAMPLE = "examples/marc-5";

    @TempDir
    Path folder;

    private Path with(String variant) {
        return new Workspace(folder)
                .write("m.yaml", "format: 1\nextends: marc-5\nvariants:\n  - {id: v, " + variant + "}\n")
                .path("m.yaml");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: leveraged, of: SPMARC5P, leverage: 2, rate: FEDFUNDS | a rate would be charged twice
            type: leveraged, of: SPMARC5T, leverage: 2                 | needs 'rate'
            type: decrement, of: SPMARC5P, fee: 0.5                    | did you mean 0.5%?
            type: decrement, of: SPMARC5X, fee: 1%                     | did you mean 'SPMARC5P'?
            type: currency, of: SPMARC5P, currency: CHF                | there is no exchange rate for CHF
            """)
    void validateFindsAFaultyVariant(String variant, String message) {
        Cli.run("validate", with(variant), "--data", EXAMPLE).refused(message);
    }

    @Test
    void aVariantThatHasNotStartedStopsNothingElse() {
        Path file = with("type: decrement, of: SPMARC5P, fee: 1%, base: {date: 2024-01-02, value: 100}");

        assertThat(Cli.run("run", file, "--data", EXAMPLE, "--out", folder.resolve("out"), "--to", "2023-06-30")
                        .succeeded()
                        .out())
                .contains("SPMARC5T", "index v would start on 2024-01-02");
        Cli.run("run", file, "--data", EXAMPLE, "--out", folder.resolve("out"), "--to", "2023-06-30", "--index", "v")
                .refused("index v would start on 2024-01-02");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-27,move-rebalancing,Committee,Holiday,, | committee.csv:2: index marc-5 has no rebalancing on 2024-03-27 to move
            2024-03-12,price,Committee,Bad close,GOLD_ER,0  | committee.csv:2: a level must be above zero
            """)
    void aDecisionThatCannotBeCarriedOutIsRefusedAtItsOwnLine(String row, String message) {
        new Workspace(folder)
                .write("m.yaml", "format: 1\nextends: marc-5\nrebalance: monthly\n")
                .write("data/series.csv", Workspace.read(Path.of(EXAMPLE, "series.csv")))
                .write("data/committee.csv", "date,action,by,reason,id,value\n" + row + "\n")
                .run()
                .refused(message);
    }
}

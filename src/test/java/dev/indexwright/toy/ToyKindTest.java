package dev.indexwright.toy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.result.ReturnType;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * D is too small. Red, which is A and B, is cut from two thirds to half, so A and B weigh 25% each and C 50%. A gains
 * 4% on 3 January, C gains 2% on the 4th and B loses 4% on the 5th: 101, 102.01 and 100.9899.
 */
class ToyKindTest {
    private Workspace workspace;

    @BeforeEach
    void write(@TempDir Path folder) {
        ToyKind.STARTS.clear();
        workspace = new Workspace(folder)
                .write("m.yaml", """
            format: 1
            name: Marbles
            kind: toy
            calendar: weekdays
            schedule: {frequency: monthly, reference: T}
            marbles: [A, B, C]
            rules: [{id: large, says: A marble is large., require: size >= 10}]
            capping: [{id: colour-cap, says: No colour is over half., group_by: colour, limit: 50%}]
            indices: [{id: toy, name: Toy, base: {date: 2024-01-02, value: 100}, publish: [{ticker: TOY, currency: USD}]}]
            variants: [{id: fee, type: decrement, of: TOY, points: 365}]
            """)
                .write("data/marbles.csv", "id,colour,size\nA,red,10\nB,Red,12\nC,blue,11\nD,blue,9\n")
                .write(
                        "data/series.csv",
                        "date,A,B,C\n2024-01-02,100,100,100\n2024-01-03,104,100,100\n2024-01-04,104,100,102\n2024-01-05,104,96,102\n2024-01-08,104,96,102\n");
    }

    @Test
    void itRunsWithAVariantAndIsReported() {
        assertThat(workspace.run().succeeded().out())
                .contains("100.989900", "D fails large: size is 9; the rule requires size >= 10");
        assertThat(workspace.result().series("fee", "USD", ReturnType.TOTAL).on(LocalDate.of(2024, 1, 3)))
                .isCloseTo(100, within(1e-12));
        assertThat(Workspace.read(workspace.path("out/report.html"))).contains("Marbles", "TOY");
        assertThat(Cli.run("inspect", "--data", workspace.path("data"))
                        .succeeded()
                        .out())
                .contains("marbles: 4 rows");
    }

    @Test
    void itIsExplained() {
        assertThat(workspace
                        .command("explain", "--date", "2024-01-04", "--index", "TOY")
                        .succeeded()
                        .out())
                .contains("102.010000000")
                .containsPattern("weight of C +0.500000000");
    }

    @Test
    void itPublishesResumesAndReplays() {
        workspace.post("publish", "2024-01-05").succeeded();
        workspace.post("publish", "2024-01-08").succeeded();

        assertThat(ToyKind.STARTS).containsExactly(LocalDate.of(2024, 1, 2), LocalDate.of(2024, 1, 4));
        assertThat(workspace.ledger("history", "--index", "TOY").succeeded().out())
                .contains("2024-01-08,toy,TOY,USD,total,100.9899");
        workspace.ledger("replay").succeeded();
    }
}

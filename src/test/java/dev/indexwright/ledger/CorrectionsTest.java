package dev.indexwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorrectionsTest {
    @TempDir
    Path folder;

    private static LedgerRun runBy(String engine) {
        return new LedgerRun(
                1,
                LedgerRun.Action.PUBLISH,
                Instant.EPOCH,
                "",
                engine,
                null,
                LocalDate.of(2024, 2, 29),
                LocalDate.of(2024, 2, 29),
                "",
                "");
    }

    private List<String> behind(Workspace workspace, String engine) {
        try (LedgerFile book = new LedgerFile(workspace.path("ledger"), false)) {
            Contents stored = book.after(1);
            LedgerRun run = runBy(engine);
            return Corrections.behind(
                    run,
                    MethodologyReader.read(workspace.path("m.yaml").toString()),
                    stored,
                    stored,
                    book,
                    new Recalculation.Span(null, run.through(), run.through()));
        }
    }

    @Test
    void aCorrectionIsNamedOnlyForTheEngineAndTheBondsThatItTouches() {
        // C is never held.
        Workspace workspace = Workspace.standard(folder)
                .replace("data/bonds.csv", "Beta,USD,3.6,fixed,2,30/360", "Beta,USD,3.6,fixed,2,ACT/360")
                .replace("data/bonds.csv", "Gamma,USD,3.6,fixed,2,30/360", "Gamma,USD,3.6,fixed,2,30U/360");
        workspace.post("publish", "2024-02-29").succeeded();

        assertThat(behind(workspace, "0.1.0"))
                .singleElement()
                .asString()
                .contains("ACT/360 coupon is paid by its actual days (B)", "restate")
                .doesNotContain("30U");
        assertThat(behind(workspace, "0.2.0")).isEmpty();
    }
}

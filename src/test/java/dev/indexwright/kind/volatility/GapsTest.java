package dev.indexwright.kind.volatility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GapsTest {

    private Workspace workspace;

    private static String strip(String day, String expiry) {
        return Stream.of("70,receiver,4", "80,receiver,16", "80,payer,16", "90,payer,4")
                .map(option -> day + ",CDX.NA.IG," + expiry + "," + option + "\n")
                .collect(Collectors.joining());
    }

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workspace = new Workspace(folder)
                .write("m.yaml", "format: 1\nextends: credit-vix\n")
                .write(
                        "data/options.csv",
                        "date,underlying,expiry,strike,type,price\n" + strip("2024-06-03", "2024-07-03T16:00")
                                + strip("2024-06-05", "2024-07-05"));
    }

    @Test
    void aBusinessDayWithoutOptionsIsFlagged() {
        assertThat(workspace.run("--index", "VIXIG").succeeded().err())
                .contains("2024-06-04: no level: there are no options");
    }

    @Test
    void aPeriodWithNoSpreadNearItsEndIsNotScored() {
        workspace.write("data/series.csv", "date,CDX.NA.IG\n2024-06-03,75\n2024-06-04,76\n2024-07-08,200\n");

        assertThat(workspace.result().ranges()).singleElement().matches(range -> !range.hasEnded());
    }

    @Test
    void anExpiryDoesNotTakeTheForwardOfAnotherTimeOfDay() {
        workspace.write(
                "data/forwards.csv",
                "date,underlying,expiry,forward,annuity\n2024-06-03,CDX.NA.IG,2024-07-03T09:30,85,4\n");

        assertThat(Indexwright.run(workspace.methodology(), workspace.request().to(LocalDate.of(2024, 6, 3)))
                        .strips()
                        .get(0)
                        .forward())
                .isEqualTo(80);
    }

    @Test
    void anEquityIndexHasNoRangeInBasisPoints() {
        workspace
                .write("m.yaml", "format: 1\nextends: vix\nindices:\n  - {id: vix, range_months: 1}\n")
                .command("validate")
                .refused("range_months goes only with the credit formula");
    }
}

package dev.indexwright.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.result.RunResult;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadDataTest {

    private Workspace workspace;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workspace = Workspace.standard(folder);
    }

    private List<String> outputFolder() throws IOException {
        try (Stream<Path> files = Files.list(workspace.path("out"))) {
            return files.sorted()
                    .map(file -> file.getFileName() + Workspace.read(file))
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m.yaml          | require:          | requier:            | m.yaml:9:5: unknown key 'requier' in rule minimum-par
            m.yaml          | par >=            | deal_size >=        | bonds.csv:1: the bonds table has no column 'deal_size', which rule minimum-par reads
            data/bonds.csv  | ,maturity,        | ,maturty,           | bonds.csv:1: the bonds table has no column 'maturity'
            data/bonds.csv  | ,50000000         | ,-50000000          | bonds.csv:4: par '-50000000' is negative
            data/bonds.csv  | ,50000000         | ,50,000,000         | bonds.csv:4: this row has 12 cells, but the header has 10
            data/bonds.csv  | 2035-06-15        | 2035-06-31          | bonds.csv:4: maturity '2035-06-31' is not a day of the calendar
            data/bonds.csv  | 2035-06-15        | 2015-06-15          | bonds.csv:4: bond C has maturity 2015-06-15, which is not after
            data/bonds.csv  | Gamma,USD,3.6,fixed | Gamma,USD,3.6,fxed | did you mean 'fixed'?
            data/bonds.csv  | C,Gamma           | B,Gamma             | bonds.csv:4: bond B is also at
            data/prices.csv | 2024-01-02,C,100  | 2024-01-02,A,101    | prices.csv:7: the price of A on 2024-01-02 is 101 here, but 100 at
            data/prices.csv | 2024-01-02,C,100  | 2024-01-02,C,Infinity    | prices.csv:7: price 'Infinity' is not a number
            data/prices.csv | 2024-01-02,C,100  | 2024-01-02,C,-1     | prices.csv:7: price '-1' is negative
            data/prices.csv | 2024-01-02,C,100  | 2024-01-02,C        | prices.csv:7: this row has 2 cells
            data/prices.csv | date,id,price     | date,id,prices      | is 'prices' meant to be it?
            data/bonds.csv  | Beta,USD          | Beta,EUR            | there is no exchange rate for EUR
            """)
    void isRefusedAndEarlierOutputIsUntouched(String file, String old, String replacement, String message)
            throws IOException {
        workspace.run().succeeded();
        List<String> before = outputFolder();

        workspace.replace(file, old, replacement).run().refused(message);

        assertThat(outputFolder()).isEqualTo(before);
    }

    @Test
    void aRunThatFailsHalfWayLeavesNoFolder() {
        workspace
                .replace("data/bonds.csv", "Beta,USD", "Beta,EUR")
                .command("run", "--out", workspace.path("new/out"))
                .refused("EUR");

        assertThat(workspace.path("new")).doesNotExist();
    }

    @Test
    void faultsInSeveralTablesAreReportedTogether() {
        workspace
                .replace("data/bonds.csv", ",50000000", ",-5")
                .append("data/prices.csv", "2024-13-01,A,100\n")
                .write("data/redemptions.csv", "id,date,fraction,price\nA,2024-02-01,25,100\n")
                .write("data/members.csv", "id,index\nA,al\n");

        workspace
                .command("validate")
                .refused(
                        "par '-5' is negative",
                        "'2024-13-01'",
                        "fraction '25' must be above 0 and at most 1",
                        "no index 'al'",
                        "4 errors");
    }

    @Test
    void whatLeavesTheResultSoundIsOnlyAWarning() {
        RunResult clean = workspace.result();
        workspace.append("data/prices.csv", "2024-02-01,ZZ,99\n2024-02-02,ZZ,99\n2024-02-01,A,100.0\n,,\n");

        assertThat(workspace.run().succeeded().err())
                .contains("prices.csv:365: bond 'ZZ' is not in the bonds table, so 2 rows are ignored");
        assertThat(workspace.output("warnings.csv"))
                .map(row -> row.text("type"))
                .containsExactly("input");
        assertThat(workspace.result().series()).isEqualTo(clean.series());
    }

    @Test
    void slipsThatWouldOtherwiseBeSilentAreWarnedOf() {
        workspace
                .replace("m.yaml", "par >= 100 million", "issuer != 'Gama' and issuer != 'Gammma'")
                .replace("data/prices.csv", "2024-02-06,A,100", "2024-02-06,A,1")
                .replace("data/bonds.csv", ",par\n", ",par,caled_date\n")
                .replace("data/bonds.csv", "0000\n", "0000,\n")
                .replace("data/bonds.csv", "Beta,USD,3.6,fixed", "Beta,USD,3.6,floating");

        assertThat(workspace.run().succeeded().err())
                .contains(
                        "column 'caled_date' is not used; did you mean 'called_date'?",
                        "looks for issuer 'Gammma', which no bond has; the data has 'Gamma'",
                        "2024-02-06 A: the price moves from 100 to 1",
                        "B: this floating bond has no rows in the coupons table");
    }

    @Test
    void aTableCanBeAFolderOfCompressedFiles() throws IOException {
        RunResult whole = workspace.result();
        Map<String, List<String>> byMonth = Workspace.read(workspace.path("data/prices.csv"))
                .lines()
                .skip(1)
                .collect(Collectors.groupingBy(line -> line.substring(0, 7)));
        Files.delete(workspace.path("data/prices.csv"));
        Files.createDirectory(workspace.path("data/prices"));
        for (Map.Entry<String, List<String>> month : byMonth.entrySet()) {
            try (OutputStream out = new GZIPOutputStream(
                    Files.newOutputStream(workspace.path("data/prices/" + month.getKey() + ".tsv.gz")))) {
                out.write(("Date,ID,Price\n" + String.join("\r\n", month.getValue()))
                        .replace(',', '\t')
                        .getBytes(StandardCharsets.UTF_8));
            }
        }

        assertThat(workspace.result().series()).isEqualTo(whole.series());
    }

    @Test
    void aJumpInThePriceThatSetsANewBondsWeightIsFlagged() {
        workspace.replace("data/prices.csv", "2024-01-29,A,100", "2024-01-29,A,1");

        assertThat(workspace.run().succeeded().err()).contains("2024-01-29 A: the price moves from 100 to 1");
    }

    @Test
    void aFirstCouponDateJustOffTheCycleSetsItAndIsFlagged() {
        workspace.write(
                "data/bonds.csv",
                Workspace.HEADER
                        + ",first_coupon_date\nA,Alpha,USD,3.6,fixed,2,30/360,2023-09-15,2034-03-15,300000000,2024-03-18\n");

        assertThat(workspace.run().succeeded().err())
                .contains("2024-03-18, sets its cycle; if that is only 2024-03-15 moved");
        assertThat(workspace.composition("2024-03-29").constituents().get(0).accrued())
                .isCloseTo(0.11, within(1e-12));
    }

    @Test
    void aMisspeltOptionalColumnIsNamedInAnyTable() {
        workspace.write("data/members.csv", "id,indx\nA,all\n");

        assertThat(workspace.run().succeeded().err()).contains("column 'indx' is not used; did you mean 'index'?");
    }

    @Test
    void aCenturyBondMayOutliveItsCalendar() {
        workspace.write(
                "data/bonds.csv",
                Workspace.HEADER
                        + ",ex_coupon,calendar\nA,Alpha,USD,3.6,fixed,2,30/360,2020-06-15,2114-06-15,300000000,7 business days,london\n");

        assertThat(workspace.result().statistics().get(0).yield()).isCloseTo(3.6, within(0.001));
    }

    @Test
    void validateFindsTheRatesThatARunWouldLack() {
        workspace.replace("data/bonds.csv", "Beta,USD", "Beta,EUR").replace("data/bonds.csv", "Gamma,USD", "Gamma,JPY");

        Cli validation = workspace.command("validate");

        validation.refused("there is no exchange rate for EUR");
        assertThat(validation.err()).as("the yen bond is too small to be held").doesNotContain("JPY");
    }
}

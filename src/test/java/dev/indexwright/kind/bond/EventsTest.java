package dev.indexwright.kind.bond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.result.Constituent;
import dev.indexwright.result.RunResult;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes of id and of currency, where scenarios cannot say enough. */
class EventsTest {
    private static final LocalDate END = LocalDate.of(2024, 4, 30);

    @TempDir
    Path folder;

    private Workspace market(String columns, String rows, String... ids) {
        return Workspace.standard(folder)
                .write(
                        "data/bonds.csv",
                        "coupon,coupon_type,frequency,day_count,issue_date,maturity,id,currency,par" + columns + "\n"
                                + rows.lines()
                                        .map(row -> "0,zero,2,30/360,2020-06-15,2030-06-15," + row + "\n")
                                        .collect(Collectors.joining()))
                .priceAtPar(List.of(ids), END);
    }

    private static String rates(String currency, double rate, String from, String until) {
        return LocalDate.parse(from)
                .datesUntil(LocalDate.parse(until))
                .map(day -> day + "," + currency + "," + rate + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aBondIsOneMemberThroughTwoChangesOfIdAndInALedger() {
        Workspace workspace = market(
                        ",as_of,replaces",
                        "Z,USD,2e8,,\nM,USD,2e8,,\nB,USD,2e8,2024-02-12,Z\nA,USD,2e8,2024-03-12,B",
                        "Z",
                        "M",
                        "B",
                        "A")
                .replace("data/prices.csv", "2024-02-12,B,100", "2024-02-12,B,104")
                .replace("data/prices.csv", "2024-02-09,B,100", "2024-02-09,B,55");

        workspace.run().succeeded();

        assertThat(workspace.result().series("ALL").on(LocalDate.of(2024, 2, 9)))
                .isEqualTo(100);
        assertThat(workspace.result().series("ALL").on(LocalDate.of(2024, 2, 12)))
                .isCloseTo(102, within(1e-12));
        assertThat(workspace.output("changes.csv"))
                .extracting(row -> row.key("rebalance_date", "id"))
                .containsExactly("2024-01-31 M", "2024-01-31 Z");
        assertThat(workspace.members("2024-03-29")).containsExactly("M", "A");
        for (String day : List.of("2024-02-09", "2024-03-01", "2024-04-30")) {
            workspace.post("publish", day).succeeded();
        }
        workspace.ledger("replay").succeeded();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A,USD,2e8,,|B,USD,2e8,,A; needs an as_of",
                "A,USD,2e8,2024-01-05,B|B,USD,2e8,2024-02-12,A; needs an as_of later",
                "A,USD,2e8,,|B,USD,2e8,2024-02-12,A|C,USD,2e8,2024-02-13,A; and so does B",
                "A,USD,2e8,,|B,USD,2e8,,|B,USD,2e8,2024-02-12,A; two securities cannot be merged"
            })
    void anImpossibleSuccessionIsRefused(String rows, String words) {
        market(",as_of,replaces", rows.replace('|', '\n'), "A").run().refused("bonds.csv:", words);
    }

    @Test
    void aColumnThatTheMethodologyDeclaresSwitchesNothingOn() {
        Workspace workspace = market(",flat_date,replaces", "A,USD,2e8,soon,B\nB,USD,2e8,never,", "A", "B")
                .replace(
                        "m.yaml",
                        "rules:",
                        "fields: {flat_date: text, replaces: {type: text, optional: true}}\ntables: {last_coupon_date: {USD: 1}}\nrules:")
                .replace("m.yaml", "par >= 100 million", "flat_date = 'soon'");

        assertThat(workspace.members("2024-01-31")).containsExactly("A");
    }

    @ParameterizedTest
    @CsvSource({
        // The table's two codes; then the codes that the data uses before the day, and after it.
        "GHC, GHS, GHC, GHS",
        "GHC, GHS, GHS, GHS",
        "GHC, GHS, GHC, GHC",
        "GHS, GHS, GHS, GHS",
        "HRK, EUR, HRK, EUR"
    })
    void aRedenominationMovesNoWeightWhateverTheCodes(String from, String to, String before, String after) {
        // Each bond is worth 250 million dollars throughout, and only one has a row in the new unit.
        Workspace workspace = market(
                        ",as_of",
                        "U,USD,2.5e8,\nA,%s,2e12,2020-06-15\nB,%s,2e12,2020-06-15\nB,%s,2e8,2024-02-14"
                                .formatted(before, before, after),
                        "U",
                        "A",
                        "B")
                .write(
                        "data/fx.csv",
                        "date,currency,rate\n" + rates(before, 8000, "2024-01-01", "2024-02-14")
                                + rates(after, 0.8, "2024-02-14", "2024-05-01"))
                .write(
                        "data/redenominations.csv",
                        "date,currency,new_currency,factor\n2024-02-14," + from + "," + to + ",10000\n");

        RunResult result = workspace.result();

        assertThat(result.series("ALL").levels().values())
                .allSatisfy(level -> assertThat(level).isCloseTo(100, within(1e-12)));
        assertThat(result.compositions().get(0).constituents())
                .hasSize(3)
                .allSatisfy(bond -> assertThat(bond.weight()).isCloseTo(1.0 / 3, within(1e-12)));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aCurrencyThatJoinsTheEuroWasNotTheEuroBefore() {
        Workspace workspace = market("", "E,EUR,2e8\nH,HRK,1.5e9", "E", "H")
                .replace("m.yaml", "par >= 100 million", "currency = 'EUR'")
                .replace("m.yaml", "currency: USD", "currency: EUR")
                .write("data/redenominations.csv", "date,currency,new_currency,factor\n2024-02-14,HRK,EUR,7.5\n");

        assertThat(workspace.members("2024-01-31")).containsExactly("E");
        assertThat(workspace.composition("2024-02-29").constituents())
                .extracting(Constituent::par)
                .containsExactly(2e8, 2e8);
    }

    @Test
    void aCurrencyCannotGiveWayTwice() {
        market("", "A,USD,2e8", "A")
                .write(
                        "data/redenominations.csv",
                        "date,currency,new_currency,factor\n2007-07-01,GHC,GHS,10000\n2008-07-01,GHC,GHX,10\n")
                .run()
                .refused("redenominations.csv:3", "already given way to GHS");
    }

    @Test
    void aRankingTakesTwoSpellingsAsOneIssuer() {
        Workspace workspace = Workspace.standard(folder)
                .replace("data/bonds.csv", "Beta", "ALPHA")
                .replace("m.yaml", "require: par >= 100 million", "top: {count: 1, by: par descending, per: issuer}");

        assertThat(workspace.members("2024-01-31")).containsExactly("A", "C");
    }
}

package dev.indexwright.kind.bond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.Indexwright;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.Statistics;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where levels start, how they are scaled, and what a rebalancing reports. Every bond earns 0.01 a day on a price of 100. */
class HistoryTest {

    private Workspace workspace;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workspace = Workspace.standard(folder);
    }

    private NavigableMap<LocalDate, Double> levels() {
        return workspace.result().series("ALL").levels();
    }

    @Test
    void levelsAreScaledToABaseDateThatIsLaterThanTheFirstValueDate() {
        workspace.replace(
                "m.yaml",
                "base: {date: 2024-01-31, value: 100}",
                "first_value_date: 2024-01-31\n    base: {date: 2024-03-15, value: 1000}");

        assertThat(levels().get(LocalDate.of(2024, 3, 15))).isEqualTo(1000);
        assertThat(levels().firstEntry().getValue()).isCloseTo(1000 * 100.46 / 100.90, within(1e-9));
        assertThat(Indexwright.explainLevels(workspace.methodology(), workspace.request(), LocalDate.of(2024, 2, 1))
                        .get(0)
                        .levels()
                        .get(0)
                        .level())
                .isCloseTo(1000 * 100.46 / 100.90, within(1e-9));
        assertThat(workspace.run("--to", "2024-03-14").out())
                .contains("start at 1,000 on 2024-01-31, because the run ends before the base date");
    }

    @Test
    void aLaterStartBeginsAtTheBaseValueOnTheNextRebalancingAndSaysSo() {
        assertThat(workspace.run("--from", "2024-02-10").out())
                .contains("start at 100 on 2024-02-29, because the run starts after the base date");
        assertThat(workspace.output("levels.csv").get(0).key("date", "level")).isEqualTo("2024-02-29 100");
    }

    @Test
    void anIndexCanStartBetweenRebalancingsAndOnAClosedDay() {
        workspace.replace("m.yaml", "2024-01-31", "2024-02-17");

        assertThat(levels().firstEntry()).isEqualTo(Map.entry(LocalDate.of(2024, 2, 16), 100.0));
        assertThat(levels().get(LocalDate.of(2024, 2, 19))).isCloseTo(100 * 100.64 / 100.61, within(1e-12));
    }

    @Test
    void statisticsAndTurnover() {
        workspace
                .write("data/redemptions.csv", "id,date,fraction,price\nB,2024-02-29,0.5,100\n")
                .replace("m.yaml", "kind: bond", "kind: bond\npartial_redemptions: at-rebalancing");

        List<Statistics> statistics = workspace.result().statistics();

        assertThat(statistics.get(0).marketValue()).isCloseTo(400e6 * 1.0046, within(1e-3));
        assertThat(statistics.get(0).turnover()).isNaN();
        assertThat(statistics.get(0).yield()).isCloseTo(3.6, within(0.001));
        assertThat(statistics.get(0).maturity()).isCloseTo((3 * 2327 + 5980) / 4.0 / 365.25, within(1e-9));
        // B goes from a quarter to a seventh, and is then too small to stay.
        assertThat(statistics.get(1).turnover()).isCloseTo(1 / 4.0 - 1 / 7.0, within(1e-12));
        assertThat(statistics.get(2).turnover()).isCloseTo(1 / 7.0, within(1e-12));
        assertThat(statistics).map(Statistics::count).containsExactly(2, 2, 1, 1);
    }

    @Test
    void theYieldToWorstIsToTheCallWhenThePriceIsHigh() {
        workspace
                .write(
                        "data/bonds.csv",
                        Workspace.HEADER
                                + ",first_call_date\nA,Alpha,USD,6,fixed,2,30/360,2020-01-31,2040-01-31,300000000,2024-07-31\n")
                .replace("data/prices.csv", "A,100", "A,101");

        assertThat(workspace.result().statistics().get(0).yieldToWorst())
                .isCloseTo(200 * (103 / 101.0 - 1), within(1e-9));
    }

    @Test
    void aSubIndexCanKeepItsParentsCappedWeights() {
        workspace
                .replace("m.yaml", "100 million\nindices:", "1 million\nsub_index_weights: parent\nindices:")
                .append("m.yaml", """
                    capping:
                      - {id: cap, says: Half at most., group_by: issuer, limit: 50%}
                  - id: short
                    name: Short
                    parent: all
                    base: {date: 2024-01-31, value: 100}
                    rules:
                      - {id: short, says: Before 2036., require: maturity < 2036-01-01}
                    publish: [{currency: USD}]
                """);

        // The parent holds A, B and C at 1/2, 1/3 and 1/6.
        assertThat(workspace
                        .result()
                        .compositions()
                        .get(1)
                        .constituents()
                        .get(0)
                        .referenceWeight())
                .isCloseTo(0.75, within(1e-12));
    }

    @Test
    void aCapCanHoldAtTheRebalancingDatesPricesInstead() {
        workspace
                .append(
                        "m.yaml",
                        "capping_prices: rebalance-date\ncapping:\n  - {id: cap, says: Three fifths at most., group_by: issuer, limit: 60%}\n")
                .replace("data/prices.csv", "2024-01-31,A,100", "2024-01-31,A,120");

        assertThat(workspace.composition("2024-01-31").constituents().get(0).weight())
                .isCloseTo(0.6, within(1e-12));
    }

    @Test
    void aProFormaNeedsNoPricesAfterTheReferenceDate() {
        workspace.priceAtPar(List.of("A", "B", "C"), LocalDate.of(2024, 1, 29));

        Constituent bond = workspace.composition("2024-01-15").constituents().get(0);

        assertThat(bond.referenceWeight()).isCloseTo(0.75, within(1e-12));
        assertThat(bond.weight()).isNaN();
        workspace
                .command("rebalance", "--date", "2024-02-15")
                .refused("the prices end on 2024-01-29, before 2024-02-27");
    }

    @ParameterizedTest
    @CsvSource({"1000000000, 0.9", "500000000, 0.8", "150000000, 0.3333333333333333"})
    void aRedemptionThatLeavesExactlyTheMinimumKeepsTheBond(String par, String fraction) {
        workspace
                .replace("data/bonds.csv", "300000000", par)
                .write("data/redemptions.csv", "id,date,fraction,price\nA,2024-01-15," + fraction + ",100\n");

        assertThat(workspace.composition("2024-01-31").constituents().get(0).par())
                .isEqualTo(100e6);
    }

    @Test
    void idsThatDifferOnlyInCaseAreCappedApart() {
        workspace
                .replace("data/bonds.csv", "B,Beta", "a,Beta")
                .priceAtPar(List.of("A", "a"), LocalDate.of(2024, 2, 1))
                .append("m.yaml", "capping:\n  - {id: cap, says: Three fifths at most., group_by: id, limit: 60%}\n");

        assertThat(workspace.composition("2024-01-31").constituents().get(0).referenceWeight())
                .isCloseTo(0.6, within(1e-12));
    }

    @Test
    void aRankingCanBeTakenWithinEachGroup() {
        workspace
                .replace("data/bonds.csv", "Gamma", "Alpha")
                .replace("m.yaml", "require: par >= 100 million", "top: {count: 1, by: par ascending, per: issuer}");

        assertThat(workspace.members("2024-01-31")).containsExactly("B", "C");
    }
}

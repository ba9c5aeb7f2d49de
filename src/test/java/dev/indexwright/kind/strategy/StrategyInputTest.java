package dev.indexwright.kind.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.result.RunResult;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a strategy makes of faulty methodologies and of data that falls short. */
class StrategyInputTest {
    @TempDir
    Path folder;

    private Workspace workspace;

    @BeforeEach
    void twoComponents() {
        workspace = new Workspace(folder).write("m.yaml", """
                format: 1
                name: Mix
                kind: strategy
                calendar: nyse
                stale_limit: 1
                components:
                  a: {series: A, return: total}
                  late: {series: LATE, return: total}
                inputs: {gappy: GAPPY, early: A}
                schedule: {frequency: daily}
                measures: {half: 50%}
                weights: {a: half}
                indices:
                  - {id: mix, name: Mix, base: {date: 2024-01-29, value: 100}, publish: [{ticker: MIX, currency: USD, return: total}]}
                """).write("data/series.csv", """
                date,A,LATE,GAPPY
                2024-01-29,100,,1
                2024-01-30,110,,
                2024-01-31,121,50,
                2024-02-01,121,60,1
                """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{a: half} | {a: gappy / 2} | on 2024-01-31, the weight of a in index mix is empty, because gappy is empty: GAPPY has no value after 2024-01-29",
                "{a: half} | {a: if gappy > 0 then 1 else 0} | on 2024-01-31, the weight of a in index mix is empty, because gappy is empty",
                "{a: half} | {a: 'if lag(gappy, 1) > 0 then 1 else 0'} | on 2024-02-01, the weight of a in index mix is empty, because gappy is empty",
                "{a: half} | {a: early / late} | on 2024-01-29, the weight of a in index mix is empty, because late is empty: LATE has no value until 2024-01-31",
                "{a: half} | {a: 1 / (a - 110)} | on 2024-01-30, the weight of a in index mix is empty, because 1 / (a - 110) divides by zero",
                "{a: half} | {a: half, late: half} | on 2024-01-29, index mix holds late, and LATE has no value until 2024-01-31",
                "{a: half} | {a: half}\\nrebalance_when: gappy > 0 | on 2024-01-31, rebalance_when of index mix cannot be told, because gappy is empty",
                "{a: half} | {a: half}\\nrebalance_when: weight > 50% | write it like any(weight > 50%)",
                "{a: half} | {a: target} | the weights cannot read 'target'",
                "{a: half} | {gappy: half} | 'gappy' is an input, which cannot be held",
                "{a: half} | {a: 'moving_mean(volume, 2)'} | unknown name 'volume' in the weight of a",
                "{a: half} | {a: previous(a)} | unknown function 'previous'",
                "{a: half} | table | takes its weights from a weights table, and there is none",
                "{a: half} | {a: half}\\ncosts: {holding: 0.15} | did you mean 0.15%?",
                "{half: 50%} | {half: other, other: half + 1} | these measures are defined by each other in a circle: half, other, half",
                "{half: 50%} | {half: 'lag(half, 0)'} | a measure can read only its own past",
                "{half: 50%} | {half: 'moving_mean(half, 3)'} | measure half is defined by itself",
                "{half: 50%} | {half: 'lag(half, 1)'} | because lag(half, 1) is empty",
                "{half: 50%} | {a: 50%} | the name 'a' is already in use",
                "{frequency: daily} | {frequency: daily, pricing: T-1} | 'pricing' is for an index that selects securities",
                "a: {series: A, return: total} | a: A | a component must say what it measures",
                "a: {series: A, return: total} | a: {index: mix} | m.yaml:7:3: these indices read each other in a circle, so no day can be calculated: mix reads mix",
                "a: {series: A, return: total} | a: {methodology: m.yaml, index: mix} | these methodologies read each other's indices in a circle",
                "a: {series: A, return: total} | a: {methodology: commodity-futures, index: SPGSGC} | did you mean 'SPGSGCP'?",
                "a: {series: A, return: total} | a: {methodology: commodity-futures, index: SPGSGCP, return: total} | it has: excess in USD"
            })
    void aFaultIsNamed(String old, String replacement, String message) {
        workspace.replace("m.yaml", old, replacement.replace("\\n", "\n")).run().refused(message);
    }

    @Test
    void aComponentThatBeginsLateHasNoWeightUntilItHasAHistory() {
        workspace
                .replace("m.yaml", "{a: half}", "if rank(change(component, 1) descending) = 1 then 1 else 0")
                .run()
                .succeeded();

        assertThat(workspace.output("exposures.csv").stream()
                        .filter(row -> row.number("weight") == 1)
                        .map(row -> row.key("date", "component")))
                .containsExactly("2024-01-29 cash", "2024-01-30 a", "2024-01-31 a", "2024-02-01 late");
        assertThat(workspace.path("out/warnings.csv")).content().contains("change(component, 1) has no value yet");
    }

    @Test
    void anAbsenceThatTheFormulaProvidesForIsNotFlagged() {
        workspace.replace(
                "m.yaml", "{a: half}", "{a: 'coalesce(change(a, 1), 0) + (if late is empty then 0 else 10%)'}");

        assertThat(workspace.result().warnings()).isEmpty();
    }

    @Test
    void aRunThatStartsLateWaitsUntilItsWindowsAreFull() {
        workspace.replace("m.yaml", "{a: half}", "{a: 'change(a, 2)'}");

        assertThat(workspace.run("--from", "2024-01-30").succeeded().out())
                .contains("Index mix starts on 2024-01-31 and not on 2024-01-30");
        assertThat(workspace.output("exposures.csv").get(0).number("weight")).isCloseTo(0.21, within(1e-12));
    }

    @Test
    void aDatedChangeOfWeightsGovernsTheClosesAfterIt() {
        workspace.replace(
                "m.yaml",
                "{a: half}",
                "{versions: [{until: 2024-01-30, value: {a: half}}, {after: 2024-01-30, value: {late: 1}}]}");

        // Half of two gains of 10%, and then all of one of 20%.
        assertThat(workspace.result().series("MIX").on(LocalDate.of(2024, 2, 1)))
                .isCloseTo(100 * 1.05 * 1.05 * 1.2, within(1e-12));
    }

    @Test
    void anIndexThatLosesEverythingStaysAtZeroAndHoldsNothing() {
        RunResult result =
                workspace.replace("m.yaml", "{a: half}", "{a: -2000%}").result();

        assertThat(result.series("MIX").levels().values()).containsExactly(100.0, 0.0, 0.0, 0.0);
        assertThat(result.allocations().subList(1, 4))
                .allMatch(day -> day.positions().get(0).weight() == 0);
    }

    @Test
    void aComponentThatStopsDoesNotDropOutOfARankingUnnoticed() {
        workspace
                .replace("m.yaml", "{series: LATE,", "{series: GAPPY,")
                .replace("m.yaml", "{a: half}", "if rank(component descending) = 1 then 1 else 0")
                .run()
                .refused(
                        "on 2024-01-31, the weight of late in index mix is empty, because late is empty: GAPPY has no value after 2024-01-29");
    }

    @Test
    void aThresholdThatIsReadADayLateRebalancesOnceForEachBreach() {
        workspace.replace(
                "m.yaml", "{frequency: daily}", "{frequency: daily, reference: T-1}\nrebalance_when: drift > 2%");

        // On the 30th the weight is 55 of 105. The close of the 31st acts on that, and the next must not.
        assertThat(workspace.result().allocations())
                .map(day -> day.setOn().toString())
                .containsExactly("2024-01-29", "2024-01-29", "2024-01-31", "2024-01-31");
    }

    @Test
    void aLedgerKeepsEachNightsRowsOfTheWeightsTableEvenThoseThatAreDatedLater() {
        workspace
                .replace("m.yaml", "schedule: {frequency: daily}\n", "")
                .replace("m.yaml", "{a: half}", "table\nholds: a")
                .write("data/weights.csv", "date,id,weight\n2024-01-29,a,50%\n");
        workspace.post("publish", "2024-01-29").succeeded();
        workspace
                .write("data/weights.csv", "date,id,weight\n2024-01-31,A,20%\n")
                .post("publish", "2024-01-30")
                .succeeded();
        assertThat(workspace
                        .command("schedule", "--from", "2024-01-01", "--to", "2024-02-28")
                        .succeeded()
                        .out())
                .contains("2024-01-31,2024-01-31,2024-01-31");
        workspace.path("data/weights.csv").toFile().delete();
        workspace.post("publish", "2024-02-01", "--out", workspace.path("day")).succeeded();

        assertThat(workspace.ledger("replay").succeeded().out()).contains("through 2024-02-01");
        assertThat(CsvRows.read(workspace.path("day/allocations.csv")))
                .singleElement()
                .satisfies(row -> assertThat(row.number("weight")).isEqualTo(0.2));
    }

    @Test
    void aRateThatHasStoppedIsDoubted() {
        workspace.append("m.yaml", "rate: LATE\n").append("data/series.csv", "2023-11-01,,5,\n");

        assertThat(workspace.run().succeeded().err())
                .contains("the rate looks frozen: there has been none since 2023-11-01");
    }
}

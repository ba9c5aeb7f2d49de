package dev.indexwright.kind.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.Indexwright;
import dev.indexwright.calc.risk.Performance;
import dev.indexwright.ledger.Resumption;
import dev.indexwright.result.EquityDetail;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunResult;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EquityPropertiesTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, 6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noEventMovesALevelByItself(long seed) {
        RunResult result = RandomStocks.write(folder, seed, false, true).result();

        assertThat(result.equities().get(0).events())
                .extracting(IndexEvent::type)
                .contains(
                        IndexEvent.Type.SPLIT,
                        IndexEvent.Type.SPIN_OFF,
                        IndexEvent.Type.RIGHTS,
                        IndexEvent.Type.SPECIAL_DIVIDEND,
                        IndexEvent.Type.SHARES,
                        IndexEvent.Type.REBALANCING);
        assertThat(result.series())
                .hasSize(18)
                .allSatisfy(series -> assertThat(series.levels().values())
                        .allSatisfy(level -> assertThat(level).isCloseTo(100, within(1e-9))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void splitsChangeNoLevelExceptUnderPriceWeighting(long seed) {
        RunResult split =
                RandomStocks.write(folder.resolve("split"), seed, true, true).result();
        RunResult adjusted = RandomStocks.write(folder.resolve("adjusted"), seed, true, false)
                .result();

        assertThat(split.series()).hasSize(18);
        split.series().forEach(series -> {
            double gap = series.levels().keySet().stream()
                    .mapToDouble(day -> Math.abs(series.on(day)
                                    / adjusted.series(series.index(), series.currency(), series.returnType())
                                            .on(day)
                            - 1))
                    .max()
                    .orElseThrow();
            assertThat(gap < 1e-11)
                    .as("%s differs by %s", series.label(), gap)
                    .isEqualTo(!series.index().equals("price"));
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eventsDivisorsAndContributionsAccountForEveryLevel(long seed) {
        Workspace workspace = RandomStocks.write(folder, seed, true, true);
        RunResult result = workspace.result();

        assertThat(result.equities()).hasSize(4).allSatisfy(index -> {
            String currency = index.divisors().get(0).currency();
            NavigableMap<LocalDate, Double> afterEvents =
                    new TreeMap<>(Map.of(LocalDate.MIN, index.divisors().get(0).divisor()));
            for (IndexEvent event : index.events()) {
                assertThat(event.divisorBefore() / afterEvents.lastEntry().getValue())
                        .isCloseTo(1, within(1e-12));
                afterEvents.put(event.date(), event.divisorAfter());
            }
            for (EquityDetail.Divisor day : index.divisors()) {
                assertThat(day.marketValue() / day.divisor())
                        .isCloseTo(
                                result.series(index.index(), day.currency(), ReturnType.PRICE)
                                        .on(day.date()),
                                within(1e-9));
                assertThat(!day.currency().equals(currency)
                                || Math.abs(day.divisor()
                                                        / afterEvents
                                                                .floorEntry(day.date())
                                                                .getValue()
                                                - 1)
                                        < 1e-12)
                        .isTrue();
            }
            assertThat(index.contributions().stream()
                            .mapToDouble(EquityDetail.Contribution::contribution)
                            .sum())
                    .isCloseTo(
                            new Performance(result.series(index.index(), currency, ReturnType.TOTAL)
                                            .levels())
                                    .sinceStart(),
                            within(1e-12));
        });
        assertThat(Indexwright.explainLevels(
                        workspace.methodology(),
                        workspace.request(),
                        LocalDate.of(2024, 3, 4).plusWeeks(seed)))
                .hasSize(6)
                .allSatisfy(day -> assertThat(day.contributions().stream()
                                .mapToDouble(LevelExplanation.Contribution::total)
                                .sum())
                        .isCloseTo(day.levels().get(1).dayReturn(), within(1e-12)));
    }

    @Test
    void anIndexAloneHasTheLevelsThatItHasInItsFamily() {
        Workspace workspace = RandomStocks.write(folder, 1, true, true)
                .append(
                        "m.yaml",
                        "rules: [{id: stays, says: A member may be cheaper., require: is_member or price > 30}]\n");

        assertThat(Indexwright.run(workspace.methodology(), workspace.request().indices(List.of("equal")))
                        .series())
                .isEqualTo(workspace.result().series().stream()
                        .filter(series -> series.index().equals("equal"))
                        .toList());
    }

    @Test
    void aLedgerGoesOnFromItsStateThroughRebalancingsAndEvents() {
        Workspace workspace = RandomStocks.write(folder, 2, true, true).append("m.yaml", """
            variants:
              - {id: fee, type: decrement, of: VALUE, fee: 1%}
              - {id: calm, type: risk-control, of: VALUE, target_volatility: 10%, max_leverage: 150%, seed_days: 5, rate: RATE}
            """);
        workspace.write(
                "data/series.csv",
                "date,RATE\n"
                        + RandomStocks.FIRST
                                .datesUntil(RandomStocks.LAST.plusDays(1))
                                .map(day -> day + ",5\n")
                                .collect(Collectors.joining()));
        workspace.post("publish", "2024-03-14", "--accept", "Invented").succeeded();
        for (String day : List.of("2024-03-15", "2024-03-18", "2024-03-29", "2024-04-01", "2024-04-19")) {
            workspace.post("publish", day, "--accept", "Invented").succeeded();
            assertThat(Resumption.givesTheSameBits(workspace)).isEqualTo(3);
        }
        workspace.ledger("replay").succeeded();
    }

    @Test
    void subscribersCanRebuildTheDayAndSeeWhatIsComing() {
        Workspace workspace = RandomStocks.write(folder, 3, true, true)
                .append("data/actions.csv", "2024-04-02,S1,dividend,0.0123,,\n");
        workspace
                .post("publish", "2024-03-27", "--accept", "Invented", "--out", workspace.path("out"))
                .succeeded();
        double level = workspace.output("levels.csv").stream()
                .filter(row -> row.key("index", "return_type").equals("price price"))
                .findFirst()
                .orElseThrow()
                .number("level");
        double divisor = workspace.output("divisors.csv").stream()
                .filter(row -> row.text("index").equals("price"))
                .findFirst()
                .orElseThrow()
                .number("divisor");

        assertThat(workspace.output("constituents-close.csv").stream()
                                .filter(row -> row.text("index").equals("price"))
                                .mapToDouble(
                                        row -> row.number("index_shares") * row.number("price") * row.number("fx_rate"))
                                .sum()
                        / divisor)
                .isCloseTo(level, within(1e-9));
        assertThat(workspace.output("corporate-actions.csv"))
                .extracting(row -> row.key("date", "index", "id", "event", "value"))
                .contains("2024-04-02 price S1 dividend 0.0123");
        assertThat(workspace.output("pro-forma.csv"))
                .isNotEmpty()
                .allMatch(row -> row.text("rebalance_date").equals("2024-03-29") && row.number("index_shares") > 0);
        assertThat(workspace.output("holdings.csv"))
                .isNotEmpty()
                .allMatch(row -> row.text("date").equals("2024-03-27"));
    }
}

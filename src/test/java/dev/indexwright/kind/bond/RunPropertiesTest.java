package dev.indexwright.kind.bond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.kind.SampleSpec;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.IndexInfo;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of any run, tried on invented municipal markets. */
class RunPropertiesTest {

    private static final Methodology MUNI = Indexwright.load("national-amt-free-muni");
    private static final LocalDate FROM = LocalDate.of(2024, 2, 29);
    private static final LocalDate TO = LocalDate.of(2024, 5, 7);

    @TempDir
    Path folder;

    private Workspace market(long seed) {
        new BondKind().samples().get(0).write(new SampleSpec(400, FROM, TO, seed), folder.resolve("data"));
        return new Workspace(folder);
    }

    private static List<Composition> compositions(RunRequest request) {
        List<Composition> all = new ArrayList<>();
        RunResult result = Indexwright.run(MUNI, request.listening(new RunListener() {
            @Override
            public void rebalanced(Composition composition) {
                all.add(composition);
            }
        }));
        assertThat(result.stopped()).isEmpty();
        return all;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void weightsSumToOneAndObeyEveryCap(long seed) {
        Workspace market = market(seed);
        Map<String, String> cappedIssuers = new HashMap<>();
        CsvRows.read(market.path("data/bonds.csv")).stream()
                .filter(row -> row.text("refunding").isEmpty())
                .forEach(row -> cappedIssuers.put(row.text("id"), row.text("issuer")));

        List<Composition> all = compositions(market.request());

        assertThat(all)
                .hasSize(15 * 3)
                .anyMatch(index -> index.constituents().stream().anyMatch(bond -> bond.awf() < 0.9));
        for (Composition index : all) {
            Collection<Double> issuers = index.constituents().stream()
                    .filter(bond -> cappedIssuers.containsKey(bond.id()))
                    .collect(Collectors.groupingBy(
                            bond -> cappedIssuers.get(bond.id()),
                            Collectors.summingDouble(Constituent::referenceWeight)))
                    .values();
            assertThat(index.constituents().stream()
                            .mapToDouble(Constituent::referenceWeight)
                            .sum())
                    .isCloseTo(1, within(1e-12));
            assertThat(index.constituents().stream()
                            .mapToDouble(Constituent::weight)
                            .sum())
                    .isCloseTo(1, within(1e-12));
            assertThat(issuers).allMatch(weight -> weight < 0.25 + 1e-11);
            assertThat(issuers.stream()
                            .mapToDouble(weight -> weight)
                            .filter(weight -> weight >= 0.05)
                            .sum())
                    .isLessThan(0.5 + 1e-11);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 5})
    void theOrderOfRowsChangesNoByte(long seed) {
        Workspace market = market(seed);
        Indexwright.run(MUNI, market.request().writingTo(market.path("sorted")));
        for (String table : List.of("bonds", "prices", "members", "redemptions")) {
            List<String> lines = new ArrayList<>(Workspace.read(market.path("data/" + table + ".csv"))
                    .lines()
                    .toList());
            Collections.shuffle(lines.subList(1, lines.size()), new Random(seed));
            market.write("data/" + table + ".csv", String.join("\n", lines));
        }

        Indexwright.run(MUNI, market.request().writingTo(market.path("shuffled")));

        for (String file : List.of("levels.csv", "constituents.csv", "changes.csv", "statistics.csv", "warnings.csv")) {
            assertThat(market.path("shuffled/" + file)).hasSameBinaryContentAs(market.path("sorted/" + file));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {6, 7})
    void dataDatedAfterAReferenceDateNeverChangesThatSelection(long seed) {
        Workspace market = market(seed);
        LocalDate reference = LocalDate.of(2024, 3, 22);
        ProForma before = Indexwright.rebalance(MUNI, market.request(), reference);
        Random random = new Random(seed);
        market.write(
                "data/prices.csv",
                "date,id,price\n"
                        + CsvRows.read(market.path("data/prices.csv")).stream()
                                .map(row -> row.key("date", "id").replace(' ', ',') + ","
                                        + (LocalDate.parse(row.text("date")).isAfter(reference)
                                                ? 1 + random.nextInt(200)
                                                : row.text("price")))
                                .collect(Collectors.joining("\n")));
        market.append(
                "data/bonds.csv",
                Workspace.read(market.path("data/bonds.csv"))
                        .lines()
                        .skip(1)
                        .collect(
                                Collectors.toMap(line -> line.split(",", -1)[0], line -> line, (first, later) -> first))
                        .values()
                        .stream()
                        .filter(line -> !line.contains(",2024-03-23,"))
                        .map(line -> line.replaceFirst(",[\\d-]+,", ",2024-03-23,")
                                        .replace(",exempt,", ",amt,")
                                        .replace("Example", "Merged")
                                + "\n")
                        .collect(Collectors.joining()));

        ProForma after = Indexwright.rebalance(MUNI, market.request(), reference);

        assertThat(after.decisions()).isEqualTo(before.decisions());
        assertThat(referenceWeights(after)).isEqualTo(referenceWeights(before));
        assertThat(Indexwright.rebalance(MUNI, market.request(), LocalDate.of(2024, 4, 30))
                        .decisions())
                .filteredOn(decision ->
                        decision.index().equals("national") && decision.rule().equals("no-amt"))
                .hasSizeGreaterThan(300);
    }

    private static List<Double> referenceWeights(ProForma proForma) {
        return proForma.compositions().stream()
                .flatMap(index -> index.constituents().stream())
                .map(Constituent::referenceWeight)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {8, 9})
    void totalReturnIsPricePlusInterest(long seed) {
        RunResult result = Indexwright.run(MUNI, market(seed).request());

        for (IndexInfo index : MUNI.indices()) {
            for (LocalDate day : result.series(index.id(), "USD", ReturnType.TOTAL)
                    .levels()
                    .tailMap(FROM, false)
                    .keySet()) {
                ToDoubleFunction<ReturnType> move = type -> {
                    NavigableMap<LocalDate, Double> levels =
                            result.series(index.id(), "USD", type).levels();
                    return levels.get(day) / levels.lowerEntry(day).getValue() - 1;
                };
                assertThat(move.applyAsDouble(ReturnType.TOTAL))
                        .isCloseTo(
                                move.applyAsDouble(ReturnType.PRICE) + move.applyAsDouble(ReturnType.INTEREST),
                                within(1e-14));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 2024-03-01", "11, 2024-03-15", "12, 2024-04-01", "13, 2024-04-30"})
    void weightsTimesReturnsGiveTheIndexReturn(long seed, LocalDate day) {
        Workspace market = market(seed);
        RunResult result = Indexwright.run(MUNI, market.request());

        List<LevelExplanation> explanations = Indexwright.explainLevels(MUNI, market.request(), day);

        assertThat(explanations).hasSize(15);
        for (LevelExplanation index : explanations) {
            LevelSeries total = result.series(index.index(), "USD", ReturnType.TOTAL);
            assertThat(index.contributions().stream()
                            .mapToDouble(LevelExplanation.Contribution::total)
                            .sum())
                    .isCloseTo(total.on(day) / total.on(index.previousDate()) - 1, within(1e-14));
            assertThat(index.levels().get(0).level()).isEqualTo(total.on(day));
        }
    }

    @Test
    void aProFormaAnExplanationAndARunOfOneIndexAgreeWithTheWholeRun() {
        Workspace market = market(14);
        LocalDate april = LocalDate.of(2024, 4, 30);
        List<Composition> fromRun = compositions(market.request()).stream()
                .filter(index -> index.dates().rebalance().equals(april))
                .toList();
        Constituent largest = fromRun.get(1).largest().findFirst().orElseThrow();

        assertThat(Indexwright.rebalance(MUNI, market.request(), april).compositions())
                .isEqualTo(fromRun);
        assertThat(Indexwright.explainBond(MUNI, market.request(), april, largest.id())
                        .indices()
                        .get(1)
                        .constituent())
                .isEqualTo(largest);
        assertThat(Indexwright.run(MUNI, market.request().indices(List.of(".SPMU5NRT")))
                        .series("SPMU5NRT"))
                .isEqualTo(Indexwright.run(MUNI, market.request()).series("SPMU5NRT"));
    }
}

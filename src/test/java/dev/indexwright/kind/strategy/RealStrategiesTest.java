package dev.indexwright.kind.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.indexwright.Indexwright;
import dev.indexwright.RunRequest;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.testing.Reference;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

/** Strategies on real data, against published levels and against the risk control kind. */
class RealStrategiesTest {
    private static void assertSameLevels(LevelSeries ours, LevelSeries theirs) {
        assertThat(ours.levels())
                .hasSameSizeAs(theirs.levels())
                .hasSizeGreaterThan(500)
                .allSatisfy((day, level) ->
                        assertThat(level / theirs.on(day)).as("%s", day).isCloseTo(1, within(1e-9)));
    }

    private static void assertThatMarcIsTheSameAsAStrategy(Path data) {
        RunResult ours = Indexwright.run(
                Indexwright.load(Path.of("src/test/resources/strategies/marc-5.yaml")), RunRequest.on(data));
        RunResult theirs = Indexwright.run(Indexwright.load("marc-5"), RunRequest.on(data));

        assertSameLevels(ours.series("SPMARC5P"), theirs.series("SPMARC5P"));
        assertSameLevels(ours.series("SPMARC5T"), theirs.series("SPMARC5T"));
    }

    @Test
    void marcAsAStrategyMatchesTheRiskControlKindOnTheExample() {
        assertThatMarcIsTheSameAsAStrategy(Path.of("examples/marc-5"));
    }

    @Test
    void marcAsAStrategyMatchesTheRiskControlKindFrom1989() {
        assertThatMarcIsTheSameAsAStrategy(Reference.path("data/marc"));
    }

    @Test
    void twoStrategiesOnVixFuturesGiveTheIndependentFiguresAndNearlyThePublishedOnes() {
        RunResult result = Indexwright.run(
                Indexwright.load(Reference.path("cases/strategy/dynamic.yaml")),
                RunRequest.on(Reference.path("data/futures/vix")));

        assertThat(result.series("SPVXTSER").on(LocalDate.of(2010, 3, 19)))
                .isCloseTo(204_035.6631, within(5e-5))
                .isCloseTo(204_035.6554, withinPercentage(5e-6));
        assertThat(result.series("SPDVIXP").on(LocalDate.of(2010, 12, 7)))
                .isCloseTo(3585.288518, within(5e-7))
                .isCloseTo(3585.289969, withinPercentage(5e-5));
        assertThat(result.warnings()).allMatch(type -> type.concern() == Warning.Concern.ROUTINE);
    }
}

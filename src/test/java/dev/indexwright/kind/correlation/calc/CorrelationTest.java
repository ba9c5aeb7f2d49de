package dev.indexwright.kind.correlation.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.calc.risk.Correlation;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelationTest {

    private static final int THIRTY_YEARS = 30 * 252;

    @ParameterizedTest
    @ValueSource(ints = {5, 63, 504})
    void aRollingWindowMatchesADirectCalculationAtEveryStepOfThirtyYears(int window) {
        Random random = new Random(window);
        // The odd crash, far larger than the rest, is what leaves rounding error behind in running sums.
        double[] x = DoubleStream.generate(() -> random.nextGaussian() * (random.nextInt(700) == 0 ? 0.5 : 0.01))
                .limit(THIRTY_YEARS)
                .toArray();
        double[] y = Arrays.stream(x)
                .map(move -> 0.5 * move + 0.01 * random.nextGaussian())
                .toArray();
        Correlation rolling = new Correlation(x, y, true);

        for (int end = window; end <= THIRTY_YEARS; end++) {
            double direct = new PearsonsCorrelation()
                    .correlation(Arrays.copyOfRange(x, end - window, end), Arrays.copyOfRange(y, end - window, end));
            assertThat(rolling.pearson(end - window, end)).isCloseTo(direct, within(1e-9));
        }
    }

    @Test
    void spearmanSharesTheRanksOfTies() {
        double[] x = {1, 2, 2, 5, 3, 0, 2};
        double[] y = {4, 1, 3, 9, 3, -1, 0};

        assertThat(new Correlation(x, y, true).spearman(0, x.length))
                .isCloseTo(new SpearmansCorrelation().correlation(x, y), within(1e-12));
    }

    @Test
    void aSeriesThatStopsMovingHasNoCorrelationOnceItsLastMoveLeavesTheWindow() {
        Correlation rolling = new Correlation(new double[] {0.1, 0.3, 0, 0, 0}, new double[] {1, 2, 4, 3, 5}, true);

        assertThat(rolling.pearson(0, 3)).isFinite();
        assertThat(rolling.pearson(1, 4)).isFinite();
        assertThat(rolling.pearson(2, 5)).isNaN();
    }

    @Test
    void thePapersShiftForMarch2020() {
        assertThat(ImpliedCorrelation.shift(0.815, 0.76)).isCloseTo(-0.297297, within(5e-7));
    }

    @Test
    void spearmanDoesNotRankRoundingError() {
        double[] steady = {110 / 100.0 - 1, 121 / 110.0 - 1, 133.1 / 121 - 1, 146.41 / 133.1 - 1};

        assertThat(new Correlation(steady, new double[] {1, 3, 2, 4}, true).spearman(0, 4))
                .isNaN();
    }

    @Test
    void anOutlierLeavesNoTraceOnceItIsOutOfTheWindow() {
        double[] x = new Random(1).doubles(40, -0.02, 0.02).toArray();
        double[] y = new Random(2).doubles(40, -0.002, 0.002).toArray();
        y[5] = 1e6;
        Correlation sliding = new Correlation(x, y, true);

        for (int start = 0; start <= 30; start++) {
            assertThat(sliding.pearson(start, start + 10))
                    .isCloseTo(
                            new PearsonsCorrelation()
                                    .correlation(
                                            Arrays.copyOfRange(x, start, start + 10),
                                            Arrays.copyOfRange(y, start, start + 10)),
                            within(1e-10));
        }
    }
}

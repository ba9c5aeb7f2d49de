package dev.indexwright.calc.risk;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An exponentially weighted covariance matrix of daily log returns. No mean is subtracted. */
public final class Covariance {

    private final double[][] matrix;

    /** The seed: the mean of the products over these days, oldest first, weighted by decay to the power of age. */
    public Covariance(List<double[]> returns, double decay) {
        int size = returns.get(0).length;
        this.matrix = new double[size][size];
        double total = 0;
        for (double[] day : returns) {
            total = decay * total + 1;
            update(day, 1 - 1 / total);
        }
    }

    /** A matrix that {@link #rows} gave. */
    public Covariance(List<List<Double>> rows) {
        this.matrix = rows.stream()
                .map(row -> row.stream().mapToDouble(cell -> cell).toArray())
                .toArray(double[][]::new);
    }

    public List<List<Double>> rows() {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }

    public void update(double[] returns, double decay) {
        for (int a = 0; a < matrix.length; a++) {
            for (int b = 0; b < matrix.length; b++) {
                matrix[a][b] = decay * matrix[a][b] + (1 - decay) * returns[a] * returns[b];
            }
        }
    }

    public double variance(int component) {
        return matrix[component][component];
    }

    /** Of a portfolio. Never below zero, whatever the rounding. */
    public double variance(double[] weights) {
        double variance = 0;
        for (int a = 0; a < matrix.length; a++) {
            for (int b = 0; b < matrix.length; b++) {
                variance += weights[a] * weights[b] * matrix[a][b];
            }
        }
        return Math.max(0, variance);
    }

    /** Over the components that are held. In the limit of no volatility, those without any share all the weight. */
    public double[] inverseVolatilityWeights(IntPredicate held) {
        boolean anyStill = IntStream.range(0, matrix.length).anyMatch(a -> held.test(a) && variance(a) == 0);
        double[] scores = new double[matrix.length];
        for (int a = 0; a < scores.length; a++) {
            if (held.test(a)) {
                scores[a] = anyStill ? 1 - Math.signum(variance(a)) : 1 / Math.sqrt(variance(a));
            }
        }
        double total = Arrays.stream(scores).sum();
        return Arrays.stream(scores)
                .map(score -> total == 0 ? 0 : score / total)
                .toArray();
    }
}

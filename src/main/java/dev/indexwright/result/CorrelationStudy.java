package dev.indexwright.result;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A correlation study's figures and summaries. Summaries by period cover only the pairs with continuous data,
 * and premiums and shifts only quoted values.
 *
 * @param context the series to draw beside them; empty if the data has none
 */
public record CorrelationStudy(
        List<PairDay> days,
        List<Summary> byDay,
        List<Summary> byPair,
        List<Summary> byYear,
        NavigableMap<LocalDate, Double> context,
        List<Summary> byHalfYear,
        List<Summary> byMonth) {

    /**
     * Means and sample standard deviations over some pairs and days.
     *
     * @param of the pair, or the period: {@code 2024}, {@code 2024-H1}, {@code 2024-03} or {@code 2024-03-28}
     */
    public record Summary(String of, long count, Spread historical, Spread implied, Spread premium, Spread shift) {}

    /** Each pair's historical correlation, as a series of levels. */
    public List<LevelSeries> historical() {
        Map<String, NavigableMap<LocalDate, Double>> byPair = new TreeMap<>();
        days.stream()
                .filter(day -> !Double.isNaN(day.historical()))
                .forEach(day -> byPair.computeIfAbsent(day.pair(), pair -> new TreeMap<>())
                        .put(day.date(), day.historical()));
        return byPair.entrySet().stream()
                .map(pair -> new LevelSeries(pair.getKey(), pair.getKey(), "", "", ReturnType.LEVEL, pair.getValue()))
                .toList();
    }

    /**
     * One figure over some pairs and days.
     *
     * @param dispersion the standard deviation of all the values together
     * @param amongPairs the mean of each day's standard deviation across pairs
     */
    public record Spread(double mean, double dispersion, double amongPairs, double minimum, double maximum) {}
}

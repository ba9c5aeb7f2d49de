package dev.indexwright.result;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;

/**
 * A series of the data that is shown beside some of a run's, and plays no part in them.
 *
 * @param values over the days of the run
 * @param beside the labels of the run's series
 * @param correlations of each pair among those and this one
 */
public record ContextSeries(
        String id, String name, NavigableMap<LocalDate, Double> values, List<String> beside, List<Pair> correlations) {
    /**
     * The correlation of two series' daily percentage changes, over the days on which both have a value.
     *
     * @param correlation as a fraction; NaN if there are too few changes, or either never moves
     */
    public record Pair(String first, String second, int changes, double correlation) {}
}

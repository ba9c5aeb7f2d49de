package dev.indexwright.kind.volatility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.risk.Correlation;
import dev.indexwright.result.ContextSeries;
import dev.indexwright.result.LevelSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Sets a series of the data beside some indices. */
final class ContextCorrelations {
    private static final int FEWEST_CHANGES = 3;

    private ContextCorrelations() {}

    /** Empty unless the series has a value during the levels of one of its indices. */
    static Optional<ContextSeries> of(
            VolatilityFamily.Context context, NavigableMap<LocalDate, Double> values, List<LevelSeries> levels) {
        Map<String, NavigableMap<LocalDate, Double>> all = new LinkedHashMap<>();
        NavigableMap<LocalDate, Double> shown = new TreeMap<>();
        context.beside()
                .forEach(index -> levels.stream()
                        .filter(series -> series.index().equals(index))
                        .forEach(series -> {
                            all.put(series.label(), series.levels());
                            shown.putAll(values.subMap(
                                    series.levels().firstKey(),
                                    true,
                                    series.levels().lastKey(),
                                    true));
                        }));
        List<String> beside = List.copyOf(all.keySet());
        List<ContextSeries.Pair> pairs = new ArrayList<>();
        for (int i = 0; i < beside.size(); i++) {
            String first = beside.get(i);
            beside.subList(i + 1, beside.size())
                    .forEach(second -> pairs.add(
                            pair(first, requireNonNull(all.get(first)), second, requireNonNull(all.get(second)))));
            pairs.add(pair(first, requireNonNull(all.get(first)), context.series(), shown));
        }
        return shown.isEmpty()
                ? Optional.empty()
                : Optional.of(new ContextSeries(context.series(), context.name(), shown, beside, pairs));
    }

    private static ContextSeries.Pair pair(
            String first, NavigableMap<LocalDate, Double> a, String second, NavigableMap<LocalDate, Double> b) {
        List<LocalDate> days = a.keySet().stream()
                .filter(day -> a.getOrDefault(day, 0.0) > 0 && b.getOrDefault(day, 0.0) > 0)
                .toList();
        int count = Math.max(0, days.size() - 1);
        return new ContextSeries.Pair(
                first,
                second,
                count,
                count < FEWEST_CHANGES
                        ? Double.NaN
                        : new Correlation(changes(a, days), changes(b, days), true).pearson(0, count));
    }

    private static double[] changes(NavigableMap<LocalDate, Double> values, List<LocalDate> days) {
        double[] levels = days.stream()
                .mapToDouble(day -> requireNonNull(values.get(day)))
                .toArray();
        return IntStream.range(1, levels.length)
                .mapToDouble(day -> levels[day] / levels[day - 1] - 1)
                .toArray();
    }
}

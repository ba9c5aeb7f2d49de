package dev.indexwright.run.compare;

import dev.indexwright.result.Comparison;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunResult;
import dev.indexwright.run.RunSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** Sets each series beside its counterpart, on the days that both have. */
final class SeriesPairs {

    private static final int TRADING_DAYS = 252;

    private SeriesPairs() {}

    /** The map gives the earlier id of each later index. */
    static List<Comparison.Performance> of(RunResult before, RunResult after, Map<String, String> pairs) {
        List<LevelSeries> earlier = RunSeries.all(before);
        return RunSeries.headlines(after).stream()
                .flatMap(now -> earlier.stream()
                        .filter(was -> arePaired(was, now, pairs)
                                && !Collections.disjoint(
                                        was.levels().keySet(), now.levels().keySet()))
                        .map(was -> measure(shared(was, now), shared(now, was))))
                .toList();
    }

    private static boolean arePaired(LevelSeries was, LevelSeries now, Map<String, String> pairs) {
        return was.index().equals(pairs.get(now.index()))
                && was.currency().equals(now.currency())
                && was.returnType() == now.returnType();
    }

    /** Names the series of paired indices that gain or lose days, which the shared days cannot show. */
    static Stream<String> unshared(RunResult before, RunResult after, Map<String, String> pairs) {
        return Stream.concat(
                daysAlone(
                        "lost",
                        RunSeries.headlines(before).stream().filter(was -> pairs.containsValue(was.index())),
                        RunSeries.all(after),
                        (was, now) -> arePaired(was, now, pairs)),
                daysAlone(
                        "gained",
                        RunSeries.headlines(after).stream().filter(now -> pairs.containsKey(now.index())),
                        RunSeries.all(before),
                        (now, was) -> arePaired(was, now, pairs)));
    }

    private static Stream<String> daysAlone(
            String verb,
            Stream<LevelSeries> own,
            List<LevelSeries> others,
            BiPredicate<LevelSeries, LevelSeries> paired) {
        Map<NavigableSet<LocalDate>, List<String>> labels = new LinkedHashMap<>();
        own.forEach(series -> {
            NavigableSet<LocalDate> days = new TreeSet<>(series.levels().keySet());
            others.stream()
                    .filter(other -> paired.test(series, other))
                    .forEach(other -> days.removeAll(other.levels().keySet()));
            if (!days.isEmpty()) {
                labels.computeIfAbsent(days, key -> new ArrayList<>())
                        .add(series.ticker().isEmpty() ? series.index() : series.ticker());
            }
        });
        return labels.entrySet().stream().map(group -> sentence(verb, group.getKey(), group.getValue()));
    }

    private static String sentence(String verb, NavigableSet<LocalDate> days, List<String> labels) {
        String who = labels.get(0) + (labels.size() > 1 ? " and " + (labels.size() - 1) + " more" : "");
        String when = days.size() > 1
                ? days.size() + " days, from " + days.first() + " to " + days.last()
                : days.first().toString();
        return "Levels of " + who + " are " + verb + " on " + when + ".";
    }

    private static LevelSeries shared(LevelSeries series, LevelSeries other) {
        NavigableMap<LocalDate, Double> levels = new TreeMap<>(series.levels());
        levels.keySet().retainAll(other.levels().keySet());
        return new LevelSeries(
                series.index(), series.name(), series.ticker(), series.currency(), series.returnType(), levels);
    }

    private static Comparison.Performance measure(LevelSeries before, LevelSeries after) {
        double[] was =
                before.levels().values().stream().mapToDouble(level -> level).toArray();
        double[] now =
                after.levels().values().stream().mapToDouble(level -> level).toArray();
        double meanDifference = IntStream.range(0, was.length)
                .mapToDouble(day -> now[day] - was[day])
                .average()
                .orElseThrow();
        if (after.returnType() == ReturnType.LEVEL) {
            return new Comparison.Performance(before, after, Double.NaN, Double.NaN, Double.NaN, meanDifference);
        }
        double[] gaps = IntStream.range(1, was.length)
                .mapToDouble(day -> now[day] / now[day - 1] - was[day] / was[day - 1])
                .toArray();
        return new Comparison.Performance(
                before,
                after,
                was[was.length - 1] / was[0] - 1,
                now[now.length - 1] / now[0] - 1,
                gaps.length < 2 ? Double.NaN : new StandardDeviation().evaluate(gaps) * Math.sqrt(TRADING_DAYS),
                meanDifference);
    }
}

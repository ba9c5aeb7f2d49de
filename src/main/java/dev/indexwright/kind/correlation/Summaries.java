package dev.indexwright.kind.correlation;

import dev.indexwright.market.WarningLog;
import dev.indexwright.result.CorrelationStudy;
import dev.indexwright.result.PairDay;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.RuleFile;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Averages a study's rows by pair, and by periods from a day to a year. */
final class Summaries {

    private final List<PairDay> rows;
    private final Set<String> brokenHistory;
    private final Set<String> brokenQuotes;

    /** An average over a changing set of pairs would move for no reason, so a pair with gaps is left out of all of them. */
    Summaries(List<PairDay> rows, int allowedMissing, WarningLog warnings) {
        this.rows = rows;
        this.brokenHistory =
                broken(row -> !Double.isNaN(row.historical()), allowedMissing, "a historical correlation", warnings);
        this.brokenQuotes = broken(PairDay::isQuoted, allowedMissing, "a quote", warnings);
    }

    private Set<String> broken(Predicate<PairDay> has, int allowed, String what, WarningLog warnings) {
        long days = rows.stream().filter(has).map(PairDay::date).distinct().count();
        List<Coverage> pairs = rows.stream()
                .filter(has)
                .collect(Collectors.groupingBy(PairDay::pair, Collectors.counting()))
                .entrySet()
                .stream()
                .map(pair -> new Coverage(pair.getKey(), (int) (days - pair.getValue()), allowed))
                .toList();
        Set<String> broken = new TreeSet<>();
        RuleFile.shipped(Coverage.RULES)
                .conclude(pairs, Coverage.Broken.class)
                .forEach(gap -> broken.add(gap.coverage().subject()));
        broken.forEach(pair -> warnings.add(
                null,
                "",
                pair,
                Warning.Type.MISSING_DATA,
                "it lacks " + what
                        + " on days when other pairs have one, so it is left out of those averages across pairs"));
        return broken;
    }

    List<CorrelationStudy.Summary> byPair() {
        return by(PairDay::pair, row -> true, PairDay::isQuoted);
    }

    List<CorrelationStudy.Summary> acrossPairs(Function<LocalDate, Object> period) {
        return by(
                row -> period.apply(row.date()).toString(),
                row -> !brokenHistory.contains(row.pair()),
                row -> row.isQuoted() && !brokenQuotes.contains(row.pair()) && !brokenHistory.contains(row.pair()));
    }

    private List<CorrelationStudy.Summary> by(
            Function<PairDay, String> key, Predicate<PairDay> inHistory, Predicate<PairDay> inImplied) {
        return rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> {
                    List<PairDay> past =
                            group.getValue().stream().filter(inHistory).toList();
                    List<PairDay> quoted =
                            group.getValue().stream().filter(inImplied).toList();
                    return new CorrelationStudy.Summary(
                            group.getKey(),
                            past.size(),
                            spread(past, PairDay::historical),
                            spread(quoted, PairDay::implied),
                            spread(quoted, PairDay::premium),
                            spread(quoted, PairDay::shift));
                })
                .toList();
    }

    private static CorrelationStudy.Spread spread(List<PairDay> rows, ToDoubleFunction<PairDay> figure) {
        double[] values =
                rows.stream().mapToDouble(figure).filter(Double::isFinite).toArray();
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double amongPairs = rows.stream()
                .collect(Collectors.groupingBy(PairDay::date, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .mapToDouble(day -> deviation(day.stream()
                        .mapToDouble(figure)
                        .filter(Double::isFinite)
                        .toArray()))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return values.length == 0
                ? new CorrelationStudy.Spread(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN)
                : new CorrelationStudy.Spread(
                        all.getAverage(), deviation(values), amongPairs, all.getMin(), all.getMax());
    }

    private static double deviation(double[] values) {
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return values.length < 2 ? Double.NaN : Math.sqrt(squares / (values.length - 1));
    }
}

package dev.indexwright.output.chart;

import dev.indexwright.calc.risk.Performance;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.Exposure;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The charts of indices that are built on series. */
public record SeriesCharts(RunResult result) {

    /** About three months. */
    private static final int TRAILING_DAYS = 63;

    public List<Panel> all() {
        return List.of(levels(), drawdowns(), exposures(), volatility());
    }

    public Panel levels() {
        return Panel.ofLevels(result, series -> series.isExternal() ? "Components" : "Levels", LevelSeries::label);
    }

    public Panel drawdowns() {
        return new Panel(
                "Drawdown",
                "percent below the previous high",
                Chart.of(result.series().stream()
                        .map(series -> new Chart.Trace(
                                series.isExternal() ? "Components" : "Drawdown",
                                series.label(),
                                percent(new Performance(series.levels()).drawdowns())))
                        .toList()));
    }

    private Map<String, List<Exposure>> exposuresByIndex() {
        return result.exposures().stream()
                .collect(Collectors.groupingBy(Exposure::index, LinkedHashMap::new, Collectors.toList()));
    }

    public Panel exposures() {
        List<Chart.Trace> traces = new ArrayList<>();
        exposuresByIndex().forEach((index, days) -> {
            traces.add(trace(index, "Leverage", days, Exposure::leverage));
            List<Exposure.Component> components = days.get(0).components();
            IntStream.range(0, components.size() > 1 ? components.size() : 0)
                    .forEach(leg -> traces.add(trace(
                            index,
                            components.get(leg).id(),
                            days,
                            day -> day.leverage() * day.components().get(leg).weight())));
        });
        return new Panel("Exposures", "percent of the index, at each close", Chart.of(traces));
    }

    /** Each index's weights. The function names the line on which a position is drawn; positions with one name are added up. */
    public Panel allocations(String note, UnaryOperator<String> line) {
        List<Chart.Trace> traces = new ArrayList<>();
        result.allocations().stream()
                .collect(Collectors.groupingBy(Allocation::index, LinkedHashMap::new, Collectors.toList()))
                .forEach((index, days) -> {
                    Map<String, Map<LocalDate, Double>> lines = new LinkedHashMap<>();
                    days.forEach(day -> day.positions()
                            .forEach(position -> lines.computeIfAbsent(
                                            line.apply(position.id()), name -> new HashMap<>())
                                    .merge(day.date(), drawn(position.weight()), Double::sum)));
                    // Behind futures and other excess returns, the whole level is always cash.
                    if (days.stream().anyMatch(day -> day.cash() != 0)
                            && days.stream().anyMatch(day -> day.cash() != 1)) {
                        lines.put(
                                days.get(0).cashId(),
                                days.stream().collect(Collectors.toMap(Allocation::date, day -> drawn(day.cash()))));
                    }
                    lines.forEach((name, weights) -> {
                        days.forEach(day -> weights.putIfAbsent(day.date(), 0.0));
                        traces.add(new Chart.Trace(index, name, weights));
                    });
                });
        return new Panel("What is held", note, Chart.of(traces), false, "", true);
    }

    /** In percent, to a hundredth of a basis point. Decades of many weights would otherwise make a page of tens of megabytes. */
    private static double drawn(double weight) {
        return Math.rint(1e6 * weight) / 1e4;
    }

    public Panel volatility() {
        List<Chart.Trace> traces = new ArrayList<>();
        exposuresByIndex().forEach((index, days) -> {
            LevelSeries series = result.series().stream()
                    .filter(one -> one.index().equals(index))
                    .findFirst()
                    .orElseThrow();
            traces.add(new Chart.Trace(
                    index,
                    "Index, last " + TRAILING_DAYS + " days",
                    percent(new Performance(series.levels()).trailingVolatility(TRAILING_DAYS))));
            traces.add(trace(index, "Target", days, Exposure::targetVolatility));
            traces.add(trace(index, "Basket before leverage", days, Exposure::realizedVolatility));
        });
        return new Panel("Realised and target volatility", "percent a year", Chart.of(traces));
    }

    private static Chart.Trace trace(String view, String label, List<Exposure> days, ToDoubleFunction<Exposure> value) {
        Map<LocalDate, Double> values = new TreeMap<>();
        days.forEach(day -> values.put(day.date(), value.applyAsDouble(day)));
        return new Chart.Trace(view, label, percent(values));
    }

    private static Map<LocalDate, Double> percent(Map<LocalDate, Double> fractions) {
        Map<LocalDate, Double> scaled = new TreeMap<>(fractions);
        scaled.replaceAll((day, fraction) -> 100 * fraction);
        return scaled;
    }
}

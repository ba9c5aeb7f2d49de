package dev.indexwright.kind.volatility;

import dev.indexwright.kind.Definition;
import dev.indexwright.output.chart.Chart;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.result.ContextSeries;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.OptionStrip;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.SpreadRange;
import dev.indexwright.time.Moment;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The charts of implied volatility indices. */
public record VolatilityCharts(VolatilityFamily family, RunResult result) {

    public static VolatilityCharts of(Definition methodology, RunResult result) {
        return new VolatilityCharts((VolatilityFamily) methodology.family(), result);
    }

    List<Panel> all() {
        return Stream.concat(
                        Stream.of(levels(), termStructure(), ranges(), strips()),
                        result.context().stream().map(this::beside))
                .toList();
    }

    public Panel beside(ContextSeries context) {
        Stream<Chart.Trace> indices = result.series().stream()
                .filter(series -> context.beside().contains(series.label()))
                .map(series -> new Chart.Trace("", series.label(), series.levels()));
        return new Panel(
                String.join(" and ", context.beside()) + " beside " + context.name(),
                context.id() + " is on the right-hand scale",
                Chart.of(Stream.concat(indices, Stream.of(new Chart.Trace("", context.id(), context.values())))
                        .toList()),
                false,
                context.id());
    }

    public Panel levels() {
        return Panel.ofLevels(result, this::underlyingOf, LevelSeries::label);
    }

    private String underlyingOf(LevelSeries series) {
        return family.indices().stream()
                .filter(index -> index.listing().id().equals(series.index()))
                .map(VolatilityFamily.Index::underlying)
                .findFirst()
                .orElse("Variants");
    }

    public Panel termStructure() {
        double scale = family.settings().latest().model() == VolatilityFamily.Model.EQUITY ? 100 : 1;
        Map<String, Map<Double, Double>> curves = new LinkedHashMap<>();
        result.strips()
                .forEach(strip -> curves.computeIfAbsent(strip.underlying(), id -> new TreeMap<>())
                        .put(
                                (double) ChronoUnit.DAYS.between(
                                        strip.date(),
                                        Moment.parse(strip.expiry())
                                                .orElseThrow()
                                                .date()),
                                scale * Math.sqrt(strip.variance())));
        return new Panel(
                "Term structure",
                "the volatility of each expiry used on the latest day",
                Chart.against(
                        "Days to expiry",
                        curves.entrySet().stream()
                                .map(curve -> new Chart.Curve("Term structure", curve.getKey(), curve.getValue()))
                                .toList()));
    }

    public Panel strips() {
        return new Panel(
                "Option strip",
                "the premium at each strike used on the latest day",
                Chart.against(
                        "Strike",
                        result.strips().stream()
                                .map(strip -> new Chart.Curve(
                                        strip.underlying() + " on " + strip.date(),
                                        strip.expiry(),
                                        strip.strikes().stream()
                                                .collect(Collectors.toMap(
                                                        OptionStrip.Strike::strike, OptionStrip.Strike::premium))))
                                .toList()));
    }

    public Map<String, List<SpreadRange>> rangesByIndex() {
        return result.ranges().stream()
                .collect(Collectors.groupingBy(
                        range -> range.ticker().isEmpty() ? range.index() : range.ticker(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    public Panel ranges() {
        List<Chart.Trace> traces = new ArrayList<>();
        rangesByIndex().forEach((view, ranges) -> {
            BiFunction<String, ToDoubleFunction<SpreadRange>, Chart.Trace> trace = (label, value) -> new Chart.Trace(
                    view, label, ranges.stream().collect(Collectors.toMap(SpreadRange::date, value::applyAsDouble)));
            traces.addAll(List.of(
                    trace.apply("High", SpreadRange::high),
                    trace.apply("Low", SpreadRange::low),
                    trace.apply("Spread", SpreadRange::spread),
                    trace.apply("Spread at the period's end", SpreadRange::endSpread)));
        });
        return new Panel(
                "Expected range", "basis points, against what the spread then did", Chart.of(traces), true, "");
    }
}

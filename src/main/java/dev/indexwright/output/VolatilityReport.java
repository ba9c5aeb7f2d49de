package dev.indexwright.output;

import dev.indexwright.methodology.Definition;
import dev.indexwright.methodology.VolatilityFamily;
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

/** What {@code report.html} shows of implied volatility indices. */
public record VolatilityReport(Definition methodology, RunResult result, Manifest manifest) {

    /** How often one index's spread ended inside its range, of the periods that have ended. */
    public record HitRate(String label, long periods, double inside) {}

    String html() {
        return Page.render("volatilityReport.jte", this);
    }

    private List<VolatilityFamily.Index> indices() {
        return ((VolatilityFamily) methodology.family()).indices();
    }

    public Chart levels() {
        return Chart.of(result.series().stream()
                .map(series -> new Chart.Trace(underlyingOf(series), series.label(), series.levels()))
                .toList());
    }

    private String underlyingOf(LevelSeries series) {
        return indices().stream()
                .filter(index -> index.listing().id().equals(series.index()))
                .map(VolatilityFamily.Index::underlying)
                .findFirst()
                .orElse("Variants");
    }

    /** From each expiry that the latest day used. */
    public Chart termStructure() {
        double scale =
                ((VolatilityFamily) methodology.family()).settings().latest().model() == VolatilityFamily.Model.EQUITY
                        ? 100
                        : 1;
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
        return Chart.against(
                "Days to expiry",
                curves.entrySet().stream()
                        .map(curve -> new Chart.Curve("Term structure", curve.getKey(), curve.getValue()))
                        .toList());
    }

    public Chart strips() {
        return Chart.against(
                "Strike",
                result.strips().stream()
                        .map(strip -> new Chart.Curve(
                                strip.underlying() + " on " + strip.date(),
                                strip.expiry(),
                                strip.strikes().stream()
                                        .collect(Collectors.toMap(
                                                OptionStrip.Strike::strike, OptionStrip.Strike::premium))))
                        .toList());
    }

    private Map<String, List<SpreadRange>> rangesByIndex() {
        return result.ranges().stream()
                .collect(Collectors.groupingBy(
                        range -> range.ticker().isEmpty() ? range.index() : range.ticker(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** The first two lines of each view are the edges of the band. */
    public Chart ranges() {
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
        return Chart.of(traces);
    }

    public List<HitRate> hitRates() {
        return rangesByIndex().entrySet().stream()
                .filter(index -> index.getValue().stream().anyMatch(SpreadRange::hasEnded))
                .map(index -> {
                    List<SpreadRange> ended = index.getValue().stream()
                            .filter(SpreadRange::hasEnded)
                            .toList();
                    return new HitRate(
                            index.getKey(),
                            ended.size(),
                            ended.stream()
                                    .mapToDouble(range -> range.endedInside() ? 1 : 0)
                                    .average()
                                    .orElse(Double.NaN));
                })
                .toList();
    }
}

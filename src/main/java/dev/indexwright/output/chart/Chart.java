package dev.indexwright.output.chart;

import dev.indexwright.result.LevelSeries;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Lines for {@code chart.js}. A reader sees one view at a time.
 *
 * @param axis what the positions measure; empty if they are dates, as days since 1970
 */
public record Chart(String axis, List<Double> positions, List<Line> lines) {

    private static final MathContext ENOUGH_TO_DRAW = new MathContext(7);

    /** One value for each of the chart's positions; NaN leaves a gap. */
    public record Line(String view, String label, List<Double> values) {}

    /** A line on its own dates. */
    public record Trace(String view, String label, Map<LocalDate, Double> values) {}

    /** A line on its own positions. */
    public record Curve(String view, String label, Map<Double, Double> values) {}

    public static Chart of(List<Trace> traces) {
        return against(
                "",
                traces.stream()
                        .map(trace -> new Curve(
                                trace.view(),
                                trace.label(),
                                trace.values().entrySet().stream()
                                        .collect(Collectors.toMap(
                                                day -> (double) day.getKey().toEpochDay(), Map.Entry::getValue))))
                        .toList());
    }

    public static Chart against(String axis, List<Curve> curves) {
        List<Double> positions = curves.stream()
                .flatMap(curve -> curve.values().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        return new Chart(
                axis,
                positions,
                curves.stream()
                        .map(curve -> new Line(
                                curve.view(),
                                curve.label(),
                                positions.stream()
                                        .map(at -> rounded(curve.values().getOrDefault(at, Double.NaN)))
                                        .toList()))
                        .toList());
    }

    static Chart ofLevels(List<LevelSeries> all) {
        return of(all.stream()
                .map(series -> new Trace(
                        series.currency() + " " + series.returnType().keyword() + " return",
                        series.index(),
                        series.levels()))
                .toList());
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, ENOUGH_TO_DRAW).doubleValue() : Double.NaN;
    }
}

package dev.indexwright.output;

import dev.indexwright.result.LevelSeries;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Lines over dates, for {@code chart.js}. A reader sees one view at a time. */
public record Chart(List<LocalDate> dates, List<Line> lines) {

    private static final MathContext ENOUGH_TO_DRAW = new MathContext(7);

    /** One value for each of the chart's dates; NaN leaves a gap. */
    public record Line(String view, String label, List<Double> values) {}

    /** A line on its own dates. */
    record Trace(String view, String label, Map<LocalDate, Double> values) {}

    static Chart of(List<Trace> traces) {
        List<LocalDate> dates = traces.stream()
                .flatMap(trace -> trace.values().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        return new Chart(
                dates,
                traces.stream()
                        .map(trace -> new Line(
                                trace.view(),
                                trace.label(),
                                dates.stream()
                                        .map(day -> rounded(trace.values().getOrDefault(day, Double.NaN)))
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

    public String json() {
        return Json.compact(this);
    }
}

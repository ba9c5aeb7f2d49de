package dev.indexwright.output.chart;

import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lines for {@code chart.js}. A reader sees one view at a time.
 *
 * @param axis what the positions measure; empty if they are dates, as days since 1970
 */
public record Chart(String axis, List<Double> positions, List<Line> lines) {

    private static final int DIGITS_DRAWN = 7;

    /** One value for each of the chart's positions; NaN leaves a gap. */
    public record Line(String view, String label, List<Double> values) {}

    /** A line on its own dates. */
    public record Trace(String view, String label, Map<LocalDate, Double> values) {}

    /** A line on its own positions. */
    public record Curve(String view, String label, Map<Double, Double> values) {}

    public static Chart of(List<Trace> traces) {
        List<LocalDate> days = positions(traces.stream().map(Trace::values));
        return new Chart(
                "",
                days.stream().map(day -> (double) day.toEpochDay()).toList(),
                traces.stream()
                        .map(trace -> new Line(trace.view(), trace.label(), at(days, trace.values())))
                        .toList());
    }

    public static Chart against(String axis, List<Curve> curves) {
        List<Double> positions = positions(curves.stream().map(Curve::values));
        return new Chart(
                axis,
                positions,
                curves.stream()
                        .map(curve -> new Line(curve.view(), curve.label(), at(positions, curve.values())))
                        .toList());
    }

    private static <K extends Comparable<? super K>> List<K> positions(Stream<Map<K, Double>> lines) {
        Set<K> all = new HashSet<>();
        lines.forEach(line -> all.addAll(line.keySet()));
        return all.stream().sorted().toList();
    }

    private static <K> List<Double> at(List<K> positions, Map<K, Double> values) {
        return positions.stream()
                .map(at -> rounded(values.getOrDefault(at, Double.NaN)))
                .toList();
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? Numbers.trimmed(value, DIGITS_DRAWN) : Double.NaN;
    }
}

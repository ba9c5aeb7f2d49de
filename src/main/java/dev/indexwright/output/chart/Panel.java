package dev.indexwright.output.chart;

import dev.indexwright.result.Comparison;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A chart with its heading.
 *
 * @param note its unit, or how to read it; may be empty
 * @param band whether the first two lines of each view are the edges of a band
 * @param secondAxis the label of a line that has its own scale, or empty
 * @param stacked whether the lines are parts of a whole, drawn as areas on top of each other
 */
public record Panel(String title, String note, Chart chart, boolean band, String secondAxis, boolean stacked) {
    public Panel(String title, String note, Chart chart, boolean band, String secondAxis) {
        this(title, note, chart, band, secondAxis, false);
    }

    public Panel(String title, String note, Chart chart) {
        this(title, note, chart, false, "");
    }

    /** With the lines of one view. */
    public Panel only(String view) {
        return new Panel(
                title,
                note,
                new Chart(
                        chart.axis(),
                        chart.positions(),
                        chart.lines().stream()
                                .filter(line -> line.view().equals(view))
                                .toList()),
                band,
                secondAxis,
                stacked);
    }

    public static Panel ofLevels(
            RunResult result, Function<LevelSeries, String> view, Function<LevelSeries, String> label) {
        return new Panel(
                "Levels",
                "",
                Chart.of(result.series().stream()
                        .map(series -> new Chart.Trace(view.apply(series), label.apply(series), series.levels()))
                        .toList()));
    }

    public static Panel of(Comparison comparison) {
        return new Panel(
                "Performance",
                "as if each had applied throughout",
                Chart.of(comparison.performance().stream()
                        .flatMap(pair -> Stream.of(
                                new Chart.Trace(
                                        view(pair), "Before", pair.before().levels()),
                                new Chart.Trace(
                                        view(pair), "After", pair.after().levels())))
                        .toList()));
    }

    /** Shows a change that is too small to see between two lines. */
    public static Panel ofDifference(Comparison comparison) {
        return new Panel(
                "Difference in level",
                "after less before, in points",
                Chart.of(comparison.performance().stream()
                        .map(pair -> {
                            Map<LocalDate, Double> gaps =
                                    new TreeMap<>(pair.after().levels());
                            gaps.replaceAll(
                                    (day, level) -> level - pair.before().on(day));
                            return new Chart.Trace(view(pair), "Difference", gaps);
                        })
                        .toList()));
    }

    private static String view(Comparison.Performance pair) {
        LevelSeries series = pair.after();
        return (series.index() + " " + series.currency() + " "
                        + series.returnType().keyword())
                .replace("  ", " ");
    }
}

package dev.indexwright.output;

import dev.indexwright.result.LevelSeries;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;

/** Lines over dates, for {@code chart.js}. A reader sees one view at a time. */
public record Chart(List<LocalDate> dates, List<Line> lines) {

    private static final MathContext ENOUGH_TO_DRAW = new MathContext(7);

    /** One value for each of the chart's dates; NaN leaves a gap. */
    public record Line(String view, String label, List<Double> values) {}

    static Chart ofLevels(List<LevelSeries> all) {
        List<LocalDate> dates = all.stream()
                .flatMap(series -> series.levels().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        return new Chart(
                dates,
                all.stream()
                        .map(series -> new Line(
                                series.currency() + " " + series.returnType().keyword() + " return",
                                series.index(),
                                dates.stream()
                                        .map(day -> series.levels().containsKey(day)
                                                ? new BigDecimal(series.on(day), ENOUGH_TO_DRAW).doubleValue()
                                                : Double.NaN)
                                        .toList()))
                        .toList());
    }

    public String json() {
        return Json.compact(this);
    }
}

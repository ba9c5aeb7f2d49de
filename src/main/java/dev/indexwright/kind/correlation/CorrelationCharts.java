package dev.indexwright.kind.correlation;

import dev.indexwright.output.chart.Chart;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.result.CorrelationStudy;
import dev.indexwright.result.PairDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The charts of a correlation study.
 *
 * @param context the name of the series to draw beside the correlations
 */
public record CorrelationCharts(CorrelationStudy study, String context) {

    /** None for a single day, and only the first without quotes. */
    List<Panel> all() {
        List<Panel> panels = new ArrayList<>();
        if (study.byDay().size() > 1) {
            panels.add(panel(
                    "Historical correlation",
                    "points",
                    byPair(
                            PairDay::historical,
                            row -> true,
                            summary -> summary.historical().mean()),
                    true));
        }
        if (study.byDay().size() > 1 && study.days().stream().anyMatch(PairDay::isQuoted)) {
            panels.add(panel(
                    "Premium",
                    "implied less historical, in points, for quoted pairs",
                    byPair(
                            PairDay::premium,
                            PairDay::isQuoted,
                            summary -> summary.premium().mean()),
                    false));
            panels.add(panel(
                    "Correlation shift",
                    "for quoted pairs",
                    byPair(
                            PairDay::shift,
                            PairDay::isQuoted,
                            summary -> summary.shift().mean()),
                    false));
            panels.add(panel(
                    "Average shift and its dispersion",
                    "across quoted pairs",
                    Stream.of(
                            daily("Average", summary -> summary.shift().mean()),
                            daily("Dispersion", summary -> summary.shift().dispersion())),
                    true));
        }
        return panels;
    }

    private Panel panel(String title, String note, Stream<Chart.Trace> traces, boolean withContext) {
        return new Panel(
                title,
                note,
                Chart.of(Stream.concat(
                                traces,
                                withContext && !study.context().isEmpty()
                                        ? Stream.of(new Chart.Trace("", context, study.context()))
                                        : Stream.empty())
                        .toList()),
                false,
                context);
    }

    private Stream<Chart.Trace> byPair(
            ToDoubleFunction<PairDay> figure,
            Predicate<PairDay> shown,
            ToDoubleFunction<CorrelationStudy.Summary> average) {
        Map<String, Map<LocalDate, Double>> pairs = new LinkedHashMap<>();
        study.days().stream()
                .filter(shown)
                .forEach(row -> pairs.computeIfAbsent(row.pair(), pair -> new HashMap<>())
                        .put(row.date(), figure.applyAsDouble(row)));
        return Stream.concat(
                Stream.of(daily("Average", average)),
                pairs.entrySet().stream().map(pair -> new Chart.Trace("", pair.getKey(), pair.getValue())));
    }

    private Chart.Trace daily(String label, ToDoubleFunction<CorrelationStudy.Summary> figure) {
        return new Chart.Trace(
                "",
                label,
                study.byDay().stream()
                        .collect(Collectors.toMap(day -> LocalDate.parse(day.of()), figure::applyAsDouble)));
    }
}

package dev.indexwright.output;

import dev.indexwright.methodology.CorrelationFamily;
import dev.indexwright.methodology.Definition;
import dev.indexwright.result.CorrelationStudy;
import dev.indexwright.result.PairDay;
import dev.indexwright.result.RunResult;
import dev.indexwright.text.Numbers;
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

/** What {@code report.html} shows of a correlation study. */
public record CorrelationReport(Definition methodology, RunResult result, CorrelationStudy study, Manifest manifest) {

    /** One chart, with its heading. */
    public record Panel(String title, String unit, Chart chart) {}

    String html() {
        return Page.render("correlationReport.jte", this);
    }

    private CorrelationFamily family() {
        return (CorrelationFamily) methodology.family();
    }

    public String span() {
        return study.byDay().size() < 2 ? lastDay() : study.byDay().get(0).of() + " to " + lastDay();
    }

    public String lastDay() {
        return study.byDay().isEmpty()
                ? ""
                : study.byDay().get(study.byDay().size() - 1).of();
    }

    public String context() {
        return family().context();
    }

    public List<String> series() {
        return family().series();
    }

    /** None for a single day, and only the first without quotes. */
    public List<Panel> panels() {
        List<Panel> panels = new ArrayList<>();
        if (study.byDay().size() > 1) {
            panels.add(new Panel(
                    "Historical correlation",
                    "points",
                    chart(
                            byPair(
                                    PairDay::historical,
                                    row -> true,
                                    summary -> summary.historical().mean()),
                            true)));
        }
        if (study.byDay().size() > 1 && study.days().stream().anyMatch(PairDay::isQuoted)) {
            panels.add(new Panel(
                    "Premium",
                    "implied less historical, in points, for quoted pairs",
                    chart(
                            byPair(
                                    PairDay::premium,
                                    PairDay::isQuoted,
                                    summary -> summary.premium().mean()),
                            false)));
            panels.add(new Panel(
                    "Correlation shift",
                    "for quoted pairs",
                    chart(
                            byPair(
                                    PairDay::shift,
                                    PairDay::isQuoted,
                                    summary -> summary.shift().mean()),
                            false)));
            panels.add(new Panel(
                    "Average shift and its dispersion",
                    "across quoted pairs",
                    chart(
                            Stream.of(
                                    daily("Average", summary -> summary.shift().mean()),
                                    daily(
                                            "Dispersion",
                                            summary -> summary.shift().dispersion())),
                            true)));
        }
        return panels;
    }

    private Chart chart(Stream<Chart.Trace> traces, boolean withContext) {
        return Chart.of(Stream.concat(
                        traces,
                        withContext && !study.context().isEmpty()
                                ? Stream.of(new Chart.Trace("", context(), study.context()))
                                : Stream.empty())
                .toList());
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

    /** The last day's historical correlations, by pair, written either way round. */
    public Map<String, Double> matrix() {
        Map<String, Double> matrix = new HashMap<>();
        study.days().stream()
                .filter(row -> row.date().toString().equals(lastDay()))
                .forEach(row -> {
                    matrix.put(row.pair(), row.historical());
                    CorrelationFamily.Pair.parse(row.pair())
                            .ifPresent(pair -> matrix.put(pair.reversed().id(), row.historical()));
                });
        return matrix;
    }

    /** A heat map cell's colour, as a style. */
    public static String heat(double points) {
        return Double.isNaN(points)
                ? ""
                : "background:rgb(" + (points < 0 ? "224 138 60" : "43 123 186") + "/"
                        + Numbers.fixed(0.8 * Math.abs(points), 0) + "%)";
    }
}

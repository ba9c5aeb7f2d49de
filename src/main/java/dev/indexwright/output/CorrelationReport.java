package dev.indexwright.output;

import dev.indexwright.methodology.CorrelationFamily;
import dev.indexwright.methodology.Definition;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.result.CorrelationStudy;
import dev.indexwright.result.RunResult;
import dev.indexwright.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What {@code report.html} shows of a correlation study. */
public record CorrelationReport(Definition methodology, RunResult result, CorrelationStudy study, Manifest manifest) {

    String html() {
        return Page.render("correlationReport.jte", this);
    }

    public String span() {
        return study.byDay().size() < 2 ? lastDay() : study.byDay().get(0).of() + " to " + lastDay();
    }

    public String lastDay() {
        return study.byDay().isEmpty()
                ? ""
                : study.byDay().get(study.byDay().size() - 1).of();
    }

    public List<String> series() {
        return ((CorrelationFamily) methodology.family()).series();
    }

    public List<Panel> panels() {
        return Panel.of(methodology, result);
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

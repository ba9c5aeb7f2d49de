package dev.indexwright.kind.correlation;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Manifest;
import dev.indexwright.output.Page;
import dev.indexwright.output.TextTable;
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
        return Page.render("correlation/correlationReport.jte", this);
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
        return methodology.charts(result);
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

    /** Each pair's means, for a terminal. */
    static String summary(CorrelationStudy study) {
        TextTable table = new TextTable("Pair", ">Days", ">Mean historical", ">Mean premium", ">Mean shift");
        study.byPair()
                .forEach(pair -> table.add(
                        pair.of(),
                        Numbers.fixed((double) pair.count(), 0),
                        Numbers.fixed(pair.historical().mean(), 2),
                        Numbers.fixed(pair.premium().mean(), 2),
                        Numbers.fixed(pair.shift().mean(), 3)));
        return table.text() + "\n";
    }
}

package dev.indexwright.kind.correlation;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Origin;
import dev.indexwright.output.Factsheet;
import dev.indexwright.output.Page;
import dev.indexwright.output.PageTable;
import dev.indexwright.output.TextTable;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.result.CorrelationStudy;
import dev.indexwright.result.RunResult;
import dev.indexwright.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** What {@code report.html} shows of a correlation study. */
public record CorrelationReport(Definition methodology, RunResult result, CorrelationStudy study, Origin origin) {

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

    /** The means over the pairs, on the last day. */
    public List<Factsheet.Figure> figures() {
        return study.byDay().stream()
                .skip(Math.max(0, study.byDay().size() - 1))
                .flatMap(day -> Stream.of(
                        new Factsheet.Figure("Pairs", Numbers.fixed((double) day.count(), 0)),
                        new Factsheet.Figure(
                                "Mean historical",
                                Numbers.fixed(day.historical().mean(), 1)),
                        new Factsheet.Figure(
                                "Lowest", Numbers.fixed(day.historical().minimum(), 1)),
                        new Factsheet.Figure(
                                "Highest", Numbers.fixed(day.historical().maximum(), 1)),
                        new Factsheet.Figure(
                                "Mean implied", Numbers.fixed(day.implied().mean(), 1)),
                        new Factsheet.Figure(
                                "Mean premium", Numbers.fixed(day.premium().mean(), 1))))
                .filter(figure -> !figure.value().equals("-"))
                .toList();
    }

    /** Over time for one pair, and otherwise among the pairs. */
    public static PageTable<CorrelationStudy.Summary> table(List<CorrelationStudy.Summary> rows, boolean ofOnePair) {
        PageTable<CorrelationStudy.Summary> table = PageTable.of(rows).text("", CorrelationStudy.Summary::of);
        BiConsumer<String, Function<CorrelationStudy.Summary, CorrelationStudy.Spread>> add = (heading, figure) -> {
            int decimals = heading.equals("Shift") ? 2 : 0;
            table.number(heading, row -> figure.apply(row).mean(), 2)
                    .text(
                            "Dispersion",
                            "number muted",
                            row -> Numbers.fixed(
                                    ofOnePair
                                            ? figure.apply(row).dispersion()
                                            : figure.apply(row).amongPairs(),
                                    2))
                    .text(
                            "Range",
                            "number muted",
                            row -> Double.isNaN(figure.apply(row).minimum())
                                    ? "-"
                                    : Numbers.fixed(figure.apply(row).minimum(), decimals) + " to "
                                            + Numbers.fixed(figure.apply(row).maximum(), decimals));
        };
        add.accept("Historical", CorrelationStudy.Summary::historical);
        add.accept("Implied", CorrelationStudy.Summary::implied);
        add.accept("Premium", CorrelationStudy.Summary::premium);
        add.accept("Shift", CorrelationStudy.Summary::shift);
        return table;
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

package dev.indexwright.output;

import dev.indexwright.methodology.Definition;
import dev.indexwright.output.chart.SeriesCharts;
import dev.indexwright.result.RunResult;
import java.time.Year;
import java.util.Comparator;
import java.util.List;

/** What {@code report.html} shows of indices that are built on series. */
public record SeriesReport(Definition methodology, RunResult result, Manifest manifest) {

    String html() {
        return Page.render("seriesReport.jte", this);
    }

    public SeriesCharts charts() {
        return new SeriesCharts(result);
    }

    /** The latest first. */
    public List<Year> years() {
        return result.series().stream()
                .flatMap(series -> series.levels().keySet().stream())
                .map(Year::from)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}

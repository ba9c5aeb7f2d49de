package dev.indexwright.kind;

import dev.indexwright.calc.risk.Performance;
import dev.indexwright.output.Page;
import dev.indexwright.output.TextTable;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.output.chart.SeriesCharts;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunResult;
import dev.indexwright.text.Numbers;
import java.time.Year;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** What {@code report.html} shows of indices that are built on series. */
public record SeriesReport(Definition methodology, RunResult result, Manifest manifest) {

    String html() {
        return Page.render("seriesReport.jte", this);
    }

    public SeriesCharts charts() {
        return new SeriesCharts(result);
    }

    public Panel allocationChart() {
        return methodology.family().allocationChart(result);
    }

    /** Each index's last. */
    public Collection<Allocation> lastAllocations() {
        return result.allocations().stream()
                .collect(Collectors.toMap(Allocation::index, day -> day, (earlier, later) -> later, LinkedHashMap::new))
                .values();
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

    /** A table of each headline series' last level and return, for a terminal. */
    static String summary(RunResult result) {
        TextTable table = new TextTable("Index", "Ticker", "Series", "From", "To", ">Level", ">Return");
        for (LevelSeries series : result.headlineSeries()) {
            Performance performance = new Performance(series.levels());
            table.add(
                    series.index(),
                    series.ticker(),
                    series.currency() + " " + series.returnType().keyword(),
                    series.levels().firstKey().toString(),
                    performance.lastDay().toString(),
                    Numbers.fixed(performance.level(), 6),
                    series.returnType() == ReturnType.LEVEL ? "" : Numbers.percent(performance.sinceStart(), 2));
        }
        return result.series().isEmpty() ? "" : table.text() + "\n";
    }
}

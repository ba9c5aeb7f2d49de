package dev.indexwright.kind;

import dev.indexwright.calc.risk.Performance;
import dev.indexwright.output.Page;
import dev.indexwright.output.PageTable;
import dev.indexwright.output.TextTable;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.output.chart.SeriesCharts;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunResult;
import dev.indexwright.text.Numbers;
import java.util.List;
import java.util.Optional;

/** What {@code report.html} shows of indices that are built on series. */
public record SeriesReport(Definition methodology, RunResult result, Origin origin) {

    String html() {
        return Page.render("seriesReport.jte", this);
    }

    /** None unless the index has a volatility target. */
    public List<Panel> exposures(String index) {
        SeriesCharts charts = new SeriesCharts(result);
        return result.exposures().stream().noneMatch(day -> day.index().equals(index))
                ? List.of()
                : List.of(charts.exposures().only(index), charts.volatility().only(index));
    }

    public Panel allocationChart(String index) {
        return methodology.family().allocationChart(result).only(index);
    }

    /** After an index's last close, without its cash. None for an index that holds nothing of its own. */
    public PageTable<Allocation.Position> held(String index) {
        return PageTable.of(lastAllocation(index).stream()
                        .flatMap(day -> day.positions().stream())
                        .toList())
                .text("Holds", Allocation.Position::id)
                .number("Price", Allocation.Position::price, 4)
                .percent("Weight", Allocation.Position::weight, 2);
    }

    public Optional<Allocation> lastAllocation(String index) {
        return result.allocations().stream()
                .filter(day -> day.index().equals(index))
                .reduce((earlier, later) -> later);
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

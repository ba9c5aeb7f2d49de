package dev.indexwright.output;

import dev.indexwright.methodology.Definition;
import dev.indexwright.output.chart.VolatilityCharts;
import dev.indexwright.result.ContextSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.SpreadRange;
import java.util.List;

/** What {@code report.html} shows of implied volatility indices. */
public record VolatilityReport(Definition methodology, RunResult result, Manifest manifest) {

    /** How often one index's spread ended inside its range, of the periods that have ended. */
    public record HitRate(String label, long periods, double inside) {}

    String html() {
        return Page.render("volatilityReport.jte", this);
    }

    public VolatilityCharts charts() {
        return VolatilityCharts.of(methodology, result);
    }

    /** Each pair once, though it may stand beside several series. */
    public List<ContextSeries.Pair> correlations() {
        return result.context().stream()
                .flatMap(series -> series.correlations().stream())
                .distinct()
                .toList();
    }

    public List<HitRate> hitRates() {
        return charts().rangesByIndex().entrySet().stream()
                .filter(index -> index.getValue().stream().anyMatch(SpreadRange::hasEnded))
                .map(index -> {
                    List<SpreadRange> ended = index.getValue().stream()
                            .filter(SpreadRange::hasEnded)
                            .toList();
                    return new HitRate(
                            index.getKey(),
                            ended.size(),
                            ended.stream()
                                    .mapToDouble(range -> range.endedInside() ? 1 : 0)
                                    .average()
                                    .orElse(Double.NaN));
                })
                .toList();
    }
}

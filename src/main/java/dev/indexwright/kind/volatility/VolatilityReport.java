package dev.indexwright.kind.volatility;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Origin;
import dev.indexwright.kind.Output;
import dev.indexwright.output.Page;
import dev.indexwright.result.ContextSeries;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.SpreadRange;
import java.util.List;

/** What {@code report.html} shows of implied volatility indices. */
public record VolatilityReport(Definition methodology, RunResult result, Origin origin) {

    static final Output RANGES = new Output(
            OutputFile.RANGES,
            "date,ticker,spread,low,high,end_date,end_spread,actual_low,actual_high,inside,index",
            (result, csv) -> result.ranges()
                    .forEach(range -> csv.date(range.date())
                            .text(range.ticker())
                            .number(range.spread())
                            .number(range.low())
                            .number(range.high())
                            .date(range.endDate())
                            .number(range.endSpread())
                            .number(range.actualLow())
                            .number(range.actualHigh())
                            .text(range.hasEnded() ? String.valueOf(range.endedInside()) : "")
                            .text(range.index())
                            .end()));

    /** How often one index's spread ended inside its range, of the periods that have ended. */
    public record HitRate(String label, long periods, double inside) {}

    String html() {
        return Page.render("volatility/volatilityReport.jte", this);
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

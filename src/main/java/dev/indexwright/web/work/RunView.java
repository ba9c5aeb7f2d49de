package dev.indexwright.web.work;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.kind.Definition;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.result.Comparison;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Statistics;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.result.WarningSummary;
import dev.indexwright.run.RunSeries;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run at a glance. */
public record RunView(
        String name,
        String kind,

        @JsonPropertyDescription("What its indices hold, such as bond or stock; empty if they hold no securities.")
        String holds,

        @JsonPropertyDescription("What must be said wherever the results are shown.")
        String notice,

        List<RunView.Index> indices,
        List<RunView.Series> series,

        @JsonPropertyDescription("Rounded for drawing. Dates are days since 1970.")
        List<Panel> charts,

        List<WarningSummary> warnings,
        List<String> notices,
        List<StoppedIndex> stopped,

        @JsonPropertyDescription("Of the unsaved text against the saved file.") @Nullable
        Effect effect,

        @JsonPropertyDescription("Whether the data folder says that its data is invented.")
        boolean invented) {

    /** An index without bonds has no rebalancings. */
    public record Index(String id, String name, List<LocalDate> rebalancings) {}

    /** A series from its first day to its last. A volatility or a correlation has no return. */
    public record Series(
            String index,
            String name,
            String ticker,
            String currency,
            ReturnType returnType,
            LocalDate firstDate,
            LocalDate lastDate,
            double level,
            double periodReturn) {

        static Series of(LevelSeries series) {
            double last = series.levels().lastEntry().getValue();
            return new Series(
                    series.index(),
                    series.name(),
                    series.ticker(),
                    series.currency(),
                    series.returnType(),
                    series.levels().firstKey(),
                    series.levels().lastKey(),
                    last,
                    series.returnType() == ReturnType.LEVEL
                            ? Double.NaN
                            : last / series.levels().firstEntry().getValue() - 1);
        }
    }

    static RunView of(
            Definition definition,
            RunResult result,
            Optional<Comparison> comparison,
            List<String> notices,
            boolean invented) {
        return new RunView(
                definition.name(),
                definition.kind().keyword(),
                definition.holds(),
                definition.notice(),
                definition.listings().stream()
                        .map(index -> new Index(
                                index.id(),
                                index.name(),
                                result.statistics().stream()
                                        .filter(row -> row.index().equals(index.id()))
                                        .map(Statistics::rebalanceDate)
                                        .toList()))
                        .toList(),
                RunSeries.headlines(result).stream().map(Series::of).toList(),
                definition.charts(result),
                result.warnings(),
                Stream.concat(notices.stream(), result.notices().stream()).toList(),
                result.stopped(),
                comparison.map(Effect::of).orElse(null),
                invented);
    }
}

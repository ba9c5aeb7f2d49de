package dev.indexwright.result;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * What a run yields. Every earlier composition goes to the {@link RunListener}, for there can be too many to keep.
 *
 * @param compositions each index after its last rebalancing
 * @param exposures each day of each index that has a volatility target
 * @param strips for implied volatility, each underlying's on its latest day
 * @param committee the decisions that can bear on the run
 * @param notices what a reader must know to interpret the levels, such as where they start
 * @param context the series of the data that the methodology sets beside its indices
 * @param equities one for each equity index
 * @param allocations each day of each strategy and futures index
 */
public record RunResult(
        List<LevelSeries> series,
        List<Statistics> statistics,
        List<Composition> compositions,
        List<Exposure> exposures,
        List<SpreadRange> ranges,
        List<OptionStrip> strips,
        Optional<CorrelationStudy> correlations,
        List<CommitteeDecision> committee,
        List<WarningSummary> warnings,
        List<String> notices,
        List<StoppedIndex> stopped,
        List<ContextSeries> context,
        List<EquityDetail> equities,
        List<Allocation> allocations) {
    /** Of a run without strategies or futures indices. */
    public RunResult(
            List<LevelSeries> series,
            List<Statistics> statistics,
            List<Composition> compositions,
            List<Exposure> exposures,
            List<SpreadRange> ranges,
            List<OptionStrip> strips,
            Optional<CorrelationStudy> correlations,
            List<CommitteeDecision> committee,
            List<WarningSummary> warnings,
            List<String> notices,
            List<StoppedIndex> stopped,
            List<ContextSeries> context,
            List<EquityDetail> equities) {
        this(
                series,
                statistics,
                compositions,
                exposures,
                ranges,
                strips,
                correlations,
                committee,
                warnings,
                notices,
                stopped,
                context,
                equities,
                List.of());
    }

    /** Of a run without equity indices. */
    public RunResult(
            List<LevelSeries> series,
            List<Statistics> statistics,
            List<Composition> compositions,
            List<Exposure> exposures,
            List<SpreadRange> ranges,
            List<OptionStrip> strips,
            Optional<CorrelationStudy> correlations,
            List<CommitteeDecision> committee,
            List<WarningSummary> warnings,
            List<String> notices,
            List<StoppedIndex> stopped,
            List<ContextSeries> context) {
        this(
                series,
                statistics,
                compositions,
                exposures,
                ranges,
                strips,
                correlations,
                committee,
                warnings,
                notices,
                stopped,
                context,
                List.of());
    }

    /** Whether any index stopped before the end. */
    public boolean isPartial() {
        return !stopped.isEmpty();
    }

    /** Every series but the other returns that have no ticker and stand beside a total return. */
    public List<LevelSeries> headlineSeries() {
        return series.stream()
                .filter(one -> one.returnType() == ReturnType.TOTAL
                        || !one.ticker().isEmpty()
                        || series.stream()
                                .noneMatch(other ->
                                        other.index().equals(one.index()) && other.returnType() == ReturnType.TOTAL))
                .toList();
    }

    /** The series with this ticker. */
    public LevelSeries series(String ticker) {
        return series.stream()
                .filter(one -> one.ticker().equalsIgnoreCase(ticker))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("the run has no series with the ticker " + ticker));
    }

    public LevelSeries series(String index, String currency, ReturnType returnType) {
        return series.stream()
                .filter(one ->
                        one.index().equals(index) && one.currency().equals(currency) && one.returnType() == returnType)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("the run has no such series of " + index));
    }
}

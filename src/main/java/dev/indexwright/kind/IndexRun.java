package dev.indexwright.kind;

import dev.indexwright.market.Conversion;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.market.WarningLog;
import dev.indexwright.result.RunListener;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * What one family is given for one run.
 *
 * @param scope with the ids of this family's indices that are needed
 * @param detailed whether compositions and statistics are wanted
 * @param needs those of the whole graph, which tell how far later families look through this one's indices
 * @param results has the series of the families before this one
 */
public record IndexRun(
        RunScope scope,
        boolean detailed,
        Needs needs,
        SeriesMarket market,
        Conversion conversion,
        RunListener listener,
        Results results) {
    public WarningLog warnings() {
        return market.warnings();
    }

    public Journal journal() {
        return scope.journal();
    }

    /** The business days on which all these series of the data have begun, up to the end of the run. */
    public List<LocalDate> days(List<String> series) {
        return market.days(series, scope.to(), this::endsEarly);
    }

    /** The data ends before the day that was asked for. */
    public void endsEarly(String notice) {
        results.notice(notice);
        journal().endsEarly(notice);
    }

    /** Calculates each of a family's indices. One that has no day in the run is an error only if none has. */
    public <T> void forEach(List<T> indices, Consumer<T> calculation) {
        List<NotStarted> notStarted = new ArrayList<>();
        for (T index : indices) {
            try {
                calculation.accept(index);
            } catch (NotStarted e) {
                notStarted.add(e);
            }
        }
        notStarted.forEach(index -> results.notice(index.notice()));
        if (!notStarted.isEmpty() && results.hasNothingToShow()) {
            throw notStarted.get(0);
        }
    }
}

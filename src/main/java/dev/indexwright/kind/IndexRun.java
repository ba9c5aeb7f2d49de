package dev.indexwright.kind;

import dev.indexwright.market.Conversion;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.market.WarningLog;
import dev.indexwright.result.RunListener;
import java.time.LocalDate;
import java.util.List;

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
        return market.days(series, scope.to(), notice -> {
            results.notice(notice);
            journal().endsEarly(notice);
        });
    }
}

package dev.indexwright.holding.report;

import dev.indexwright.calc.risk.Performance;
import dev.indexwright.methodology.Publication;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import java.util.List;

/** How much of an index's total return over a run came from exchange rates. */
public record CurrencyEffect(String index, String currency, double localReturn, double totalReturn) {

    /** Compounded with the local return, it gives the total. */
    public double effect() {
        return (1 + totalReturn) / (1 + localReturn) - 1;
    }

    /** For each total return series whose index also has one in local currency. */
    public static List<CurrencyEffect> of(List<LevelSeries> all) {
        List<LevelSeries> totals = all.stream()
                .filter(series -> series.returnType() == ReturnType.TOTAL)
                .toList();
        return totals.stream()
                .filter(series -> !series.currency().equals(Publication.LOCAL))
                .flatMap(series -> totals.stream()
                        .filter(local -> local.index().equals(series.index())
                                && local.currency().equals(Publication.LOCAL))
                        .map(local -> new CurrencyEffect(
                                series.index(),
                                series.currency(),
                                new Performance(local.levels()).sinceStart(),
                                new Performance(series.levels()).sinceStart())))
                .toList();
    }
}

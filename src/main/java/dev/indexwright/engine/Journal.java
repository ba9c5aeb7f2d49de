package dev.indexwright.engine;

import dev.indexwright.calc.bond.BondReturn;
import dev.indexwright.result.LevelExplanation;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Supplier;

/** What a book of record asks of a run, and what it is told beyond the result. An ordinary run has {@link #NONE}. */
public interface Journal {

    Journal NONE = new Journal() {};

    /** Whether levels that reach this base date are scaled to it. Those published before it came are not. */
    default boolean mayScaleTo(LocalDate baseDay) {
        return true;
    }

    /** A bond index's daily returns, in each of its currencies, up to the rebalancing from which this run goes on. */
    default NavigableMap<LocalDate, List<BondReturn>> earlierReturns(String index) {
        return Collections.emptyNavigableMap();
    }

    /** All of a bond index's daily returns, the earlier ones included. */
    default void returned(String index, NavigableMap<LocalDate, List<BondReturn>> returns) {}

    /** Each bond's part in the run's last day, in one of an index's currencies. */
    default void closed(String index, String currency, Supplier<List<LevelExplanation.Contribution>> bonds) {}

    /** By id, the weights with which an index opens the day after the run's last. */
    default void opens(String index, Supplier<Map<String, Double>> weights) {}
}

package dev.indexwright.kind;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.result.LevelExplanation;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Supplier;

/** What a book of record asks of a run, and what it is told beyond the result. An ordinary run has {@link #NONE}. */
public interface Journal {

    Journal NONE = new Journal() {};

    /** Whether levels that reach this base date are scaled to it. Those published before it came are not. */
    default boolean mayScaleTo(LocalDate baseDay) {
        return true;
    }

    /** The state from which a family goes on, named after its first index. Empty for a run from the start. */
    default <S extends Record> Optional<S> resume(String index, Class<S> type) {
        return Optional.empty();
    }

    /**
     * Takes a family's state at a close before the run's last day. A run that resumes from it must give the same levels,
     * to the last bit, as one from the start.
     *
     * @param readsFrom before this day, it needs only each security's last price; {@link LocalDate#MIN} if it may need any, and {@link LocalDate#MAX} if it reads no prices
     * @param state records, lists, text, dates and finite numbers
     */
    default void handOver(String index, LocalDate readsFrom, Supplier<? extends Record> state) {}

    /** The data ends before the day that was asked for. */
    default void endsEarly(String notice) {}

    /** The published daily returns of an index that holds securities, in each of its currencies, up to a day. */
    default NavigableMap<LocalDate, List<ReturnParts>> earlierReturns(String index, LocalDate through) {
        return Collections.emptyNavigableMap();
    }

    /** All of such an index's daily returns, the earlier ones included. */
    default void returned(String index, NavigableMap<LocalDate, List<ReturnParts>> returns) {}

    /** Each bond's part in the run's last day, in one of an index's currencies. */
    default void closed(String index, String currency, Supplier<List<LevelExplanation.Contribution>> bonds) {}

    /** By id, the weights with which an index opens the day after the run's last. */
    default void opens(String index, Supplier<Map<String, Double>> weights) {}
}

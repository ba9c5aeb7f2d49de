package dev.indexwright.kind;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.output.CsvFile;
import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.result.Decision;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a book of record asks of a run, and what it is told beyond the result. An ordinary run has {@link #NONE}. */
public interface Journal {

    Journal NONE = new Journal() {};

    /** What the run's data folder holds. */
    enum Rows {
        /** A user's own, with all that the run needs. */
        WHOLE,
        /** A user's own, to be added to a ledger's. It may have only recent market data, or none. */
        RECENT,
        /** A ledger's, whose doubts were raised when they were stored. */
        STORED
    }

    default Rows rows() {
        return Rows.WHOLE;
    }

    default MarketWatch watch() {
        return MarketWatch.NONE;
    }

    /** Whether the composition of a rebalancing is wanted. One that is already published need not be described again. */
    default boolean describes(LocalDate rebalancing) {
        return true;
    }

    /** Once a composition has been given to the listener. Until this returns, the function can tell why an id is not in it. */
    default void described(String index, LocalDate rebalancing, Function<Absence, Optional<Decision>> reasons) {}

    /** Every day on which an index is rebalanced, whether or not that is described. */
    default void rebalanced(LocalDate day) {}

    /** The ids of an index's members after a close at which they may have changed. */
    default void holds(String index, LocalDate day, Supplier<List<String>> members) {}

    /** A file of the kind's own that goes to subscribers with the run's last day. It is asked for with {@link #closed}. */
    default void sends(String fileName, String columns, Consumer<CsvFile> rows) {}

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

    /** The published daily returns of an index that holds securities, in each of its currencies, from one day to another. */
    default NavigableMap<LocalDate, List<ReturnParts>> earlierReturns(String index, LocalDate from, LocalDate through) {
        return Collections.emptyNavigableMap();
    }

    /** All of such an index's daily returns, the earlier ones included. */
    default void returned(String index, NavigableMap<LocalDate, List<ReturnParts>> returns) {}

    /** Whether {@link #closed} is wanted. */
    default boolean wantsClosingPositions() {
        return false;
    }

    /** Each holding's part in the run's last day, in one of an index's currencies. */
    default void closed(String index, String currency, List<ClosingPosition> positions) {}

    /** Whether {@link #opens} is wanted for a close before the run's last. */
    default boolean wantsOpeningAfter(LocalDate day) {
        return false;
    }

    /** The weights with which an index goes on from a close, after any rebalancing at it. */
    default void opens(String index, LocalDate day, Supplier<OpeningWeights> weights) {}
}

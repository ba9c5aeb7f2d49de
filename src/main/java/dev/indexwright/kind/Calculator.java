package dev.indexwright.kind;

import static java.util.Objects.requireNonNull;

import dev.indexwright.committee.Committee;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.output.CsvFile;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.result.LevelExplanation;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A family with its data, read and checked. It can be run any number of times. */
public interface Calculator extends AutoCloseable {
    /** Puts the levels of the indices in the run's scope into its results, and hands its state to the journal. */
    void run(IndexRun run);

    /** The committee's decisions, with every name as this kind knows it. The methodology's own family speaks for its variants. */
    default Committee committee() {
        return Committee.NONE;
    }

    /** Empty unless its own tables bear on the exchange rates. */
    default Optional<ExchangeRates> rates() {
        return Optional.empty();
    }

    /** Names what is hard to believe in its tables. It is asked only if they have no error. */
    default void doubt(Doubts doubts) {}

    /** The levels of the scope's last day. The supplier runs the whole graph, which a kind with a quicker way need not do. */
    default List<LevelExplanation> explain(RunScope scope, Supplier<Results> run) {
        return run.get().explain(requireNonNull(scope.to()), scope.indices());
    }

    /** Puts in the formulas of the scope's last day, for its one index. The supplier is as for {@link #explain}. */
    default void prove(RunScope scope, Supplier<Results> run, Proof proof) {
        run.get().prove(scope.indices().get(0), proof);
    }

    /** Gives the days that are asked for. The supplier is as for {@link #explain}. */
    default void breakDown(RunScope scope, Supplier<Results> run, PartsRequest asked) {
        run.get().breakDown(scope.indices(), asked);
    }

    /** Gives the rows of a large table day by day, from memory, up to a day. False if a ledger must read the files itself. */
    default boolean copyDays(String table, LocalDate through, BiConsumer<LocalDate, Consumer<CsvFile>> day) {
        return false;
    }

    /** How many days past a close it reads a table of market data, whose values are then published in advance. */
    default int daysAhead(String table) {
        return 0;
    }

    /** The faults of an earlier engine that bear on what it published, each as what this engine does instead. */
    default List<String> corrections(EarlierRun earlier) {
        return List.of();
    }

    @Override
    default void close() {}

    /**
     * What an earlier engine published.
     *
     * @param changedMethodologies the shipped ones that it ran and that have changed since
     * @param held the id of every security that any index held
     */
    record EarlierRun(
            String engineVersion, RunScope scope, Set<String> changedMethodologies, Supplier<Set<String>> held) {}
}

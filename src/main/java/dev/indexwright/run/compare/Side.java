package dev.indexwright.run.compare;

import dev.indexwright.kind.Journal;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.run.Calculation;
import java.util.function.Function;

/** One methodology's run, with what a comparison needs of its compositions. */
public record Side(RunResult result, Holdings holdings) {

    /** The function gives a journal that may read the holdings as they grow. */
    static Side of(Calculation calculation, RunListener listener, Function<Holdings, Journal> journal) {
        Holdings holdings = new Holdings();
        return new Side(calculation.run(true, holdings.andThen(listener), journal.apply(holdings)), holdings);
    }
}

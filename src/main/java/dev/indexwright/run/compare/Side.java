package dev.indexwright.run.compare;

import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.run.Calculation;

/** One methodology's run, with what a comparison needs of its compositions. */
public record Side(RunResult result, Holdings holdings) {

    public static Side of(Calculation calculation, RunListener listener) {
        Holdings holdings = new Holdings();
        return new Side(calculation.run(true, holdings.andThen(listener)), holdings);
    }
}

package dev.indexwright.kind.equity;

import dev.indexwright.kind.equity.data.Action;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.IndexEvent;
import java.util.Optional;

/**
 * What an action does to a stock, whichever index holds it.
 *
 * @param before the previous close, as any earlier action of the day left it; NaN if there has been none
 * @param after that close, restated
 * @param shareFactor what a holder's shares are multiplied by
 * @param newStock the company that is spun off; negative if there is none
 * @param fault why an index that holds the stock cannot go on; empty if it can
 */
record Adjustment(
        Action action, double before, double after, double shareFactor, int newStock, Optional<Problem> fault) {
    static Adjustment of(Action action, double before, double after, double shareFactor) {
        return new Adjustment(action, before, after, shareFactor, -1, Optional.empty());
    }

    static Adjustment faulty(Action action, double before, String message, String hint) {
        return new Adjustment(
                action,
                before,
                before,
                1,
                -1,
                Optional.of(new Problem(Problem.Severity.ERROR, action.location(), message, hint)));
    }

    /** False of rights that are not taken up. */
    boolean counts() {
        return action.type() != IndexEvent.Type.RIGHTS || shareFactor != 1;
    }
}

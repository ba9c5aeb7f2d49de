package dev.indexwright.run.reconcile;

import dev.indexwright.result.Reconciliation;
import java.util.List;

/**
 * A cause, with the days that it would explain.
 *
 * @param fit the share of those days' gaps that it explains
 * @param evidence whole sentences
 */
record Finding(
        Reconciliation.Cause.Type type, String id, List<Integer> days, double fit, double confidence, String evidence) {

    /** For choosing between findings about the same days. */
    double strength() {
        return fit * confidence;
    }
}

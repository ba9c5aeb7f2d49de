package dev.indexwright.run.reconcile;

import dev.indexwright.result.Reconciliation;

/**
 * Something on our side that would give a day's gap, or much of it.
 *
 * @param gap the basis points that it would give; NaN if that cannot be said
 * @param confidence what it deserves if it accounts for the whole gap
 */
record Clue(Reconciliation.Cause.Type type, String id, double gap, double confidence, String evidence) {}

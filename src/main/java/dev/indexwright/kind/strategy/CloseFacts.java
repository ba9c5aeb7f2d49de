package dev.indexwright.kind.strategy;

/** One close of a strategy, as {@code rules/strategy.drl} sees it. Without a condition, the condition holds. */
public record CloseFacts(boolean first, boolean scheduled, boolean conditionHolds, boolean calledByCommittee) {}

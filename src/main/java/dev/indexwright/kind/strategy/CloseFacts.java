package dev.indexwright.kind.strategy;

/**
 * One close of a strategy, as {@code rules/strategy.drl} sees it. Without a condition, the condition holds.
 *
 * @param conditionOutdated whether the condition looks at holdings of its reference date that a rebalancing has since replaced
 */
public record CloseFacts(
        boolean first,
        boolean scheduled,
        boolean conditionHolds,
        boolean conditionOutdated,
        boolean calledByCommittee) {}

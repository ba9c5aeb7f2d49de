package dev.indexwright.methodology;

import dev.indexwright.condition.Condition;
import org.jspecify.annotations.Nullable;

/**
 * An eligibility rule.
 *
 * @param unless when a bond is exempt from it
 */
public record Rule(Clause clause, RuleTest test, @Nullable Condition unless) {}

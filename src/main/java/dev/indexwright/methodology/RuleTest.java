package dev.indexwright.methodology;

import dev.indexwright.condition.Condition;
import dev.indexwright.source.SourceText;

/** How a rule tells which bonds fail it. */
public sealed interface RuleTest {

    /** A bond fails unless the condition holds. */
    record Require(Condition condition) implements RuleTest {}

    /** A bond fails if the condition holds. */
    record Exclude(Condition condition) implements RuleTest {}

    /** A user's own Drools file says. */
    record OwnRules(SourceText drl) implements RuleTest {}
}

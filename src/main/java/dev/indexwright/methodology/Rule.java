package dev.indexwright.methodology;

import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An eligibility rule.
 *
 * @param unless when a bond is exempt from it
 */
public record Rule(Clause clause, RuleTest test, @Nullable Condition unless) {
    public Stream<Formula> formulas() {
        return Stream.concat(test.formulas(), Stream.ofNullable(unless));
    }
}

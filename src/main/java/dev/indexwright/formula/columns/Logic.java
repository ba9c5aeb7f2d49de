package dev.indexwright.formula.columns;

import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Operator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Conditions as values, for those inside a measure, an {@code if} or a {@code where}. A rule's own condition is Drools' to decide. */
final class Logic {
    private Logic() {}

    static Values of(Condition condition, Evaluator evaluator) {
        if (condition instanceof Condition.Comparison comparison) {
            Operator operator = comparison.operator();
            return evaluator
                    .of(comparison.subject())
                    .combine(
                            evaluator.of(comparison.threshold()), (left, right) -> operator.holds(left, right) ? 1 : 0);
        } else if (condition instanceof Condition.IsEmpty check) {
            Values subject = evaluator.of(check.subject());
            return subject.map(value -> Double.isNaN(value) != check.negated() ? 1 : 0)
                    .with(subject.gaps().faults());
        } else if (condition instanceof Condition.IsTrue check) {
            return evaluator.of(check.subject()).map(value -> value > 0 ? 1 : 0);
        } else if (condition instanceof Condition.OneOf check) {
            return oneOf(check, evaluator);
        } else if (condition instanceof Condition.Not not) {
            return evaluator.of(not.part()).map(value -> 1 - value);
        }
        return joined(condition, condition instanceof Condition.All, evaluator);
    }

    private static Values oneOf(Condition.OneOf check, Evaluator evaluator) {
        Values subject = evaluator.of(check.subject());
        Map<Boolean, List<Values>> byCommon = check.thresholds().stream()
                .map(evaluator::of)
                .collect(Collectors.partitioningBy(
                        choice -> choice.isCommon() && choice.gaps().isEmpty()));
        Set<Double> listed = byCommon.getOrDefault(true, List.of()).stream()
                .map(choice -> choice.at(0) + 0.0)
                .collect(Collectors.toSet());
        Values found = subject.map(value -> listed.contains(value + 0.0) ? 1 : 0);
        for (Values choice : byCommon.getOrDefault(false, List.of())) {
            found = found.combine(subject.combine(choice, (value, other) -> value == other ? 1 : 0), Math::max);
        }
        return found.combine(subject, (isIn, value) -> !Double.isNaN(value) && (isIn > 0) != check.negated() ? 1 : 0);
    }

    /** A part that an earlier one has made needless raises no fault, so {@code x != 0 and 1 / x > 2} has none. */
    private static Values joined(Condition condition, boolean all, Evaluator evaluator) {
        Values whole = Values.common(all ? 1 : 0);
        for (Formula part : condition.parts()) {
            Values soFar = whole;
            Values next = evaluator.of(part);
            Gaps gaps = next.gaps()
                    .only(Gap::isAbsence)
                    .and(next.gaps().faults().among(security -> soFar.holds(security) == all));
            whole = whole.combine(next.with(gaps), all ? Math::min : Math::max);
        }
        Set<Formula> excused = whole.gaps().isEmpty() ? Set.of() : condition.excused();
        return whole.with(whole.gaps().only(gap -> !gap.isAbsence() || !excused.contains(gap.at())));
    }
}

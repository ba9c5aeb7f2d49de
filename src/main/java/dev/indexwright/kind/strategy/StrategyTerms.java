package dev.indexwright.kind.strategy;

import dev.indexwright.formula.Aggregate;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Scope;
import dev.indexwright.formula.Window;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.problem.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How one strategy is calculated, between two changes.
 *
 * @param rebalanceWhen what must also hold for a scheduled rebalancing to take place
 * @param decimals to which its published levels are rounded
 */
public record StrategyTerms(
        Scope scope,
        Weights weights,
        Location weightsAt,
        Schedule schedule,
        Optional<Condition> rebalanceWhen,
        Costs costs,
        OptionalInt decimals) {
    /**
     * By the name of a component. One that is not named costs nothing.
     *
     * @param trading for each unit by which its weight is changed
     * @param holding for each unit of its weight, long or short, for a year
     */
    public record Costs(Map<String, Double> trading, Map<String, Double> holding) {}

    /** The weights and the condition, and the formula of each running measure that they lead to. */
    List<Formula> formulas() {
        return reachedFrom(Stream.concat(weights.formulas().stream(), rebalanceWhen.stream())
                .toList());
    }

    /** These formulas, and the running measures that they lead to. */
    List<Formula> reachedFrom(List<Formula> roots) {
        List<Formula> all = new ArrayList<>(roots);
        Set<String> seen = new HashSet<>();
        for (int next = 0; next < all.size(); next++) {
            all.get(next)
                    .withParts()
                    .filter(part -> part instanceof Formula.Running && seen.add(part.text()))
                    .forEach(part -> scope.measure(part.text()).ifPresent(all::add));
        }
        return all;
    }

    /** Whether {@code rebalance_when} reads anything that a rebalancing resets. */
    boolean conditionReadsHoldings() {
        return reachedFrom(rebalanceWhen.<List<Formula>>map(List::of).orElse(List.of())).stream()
                .flatMap(Formula::withParts)
                .anyMatch(part -> Stream.of(
                                StrategyNames.WEIGHT, StrategyNames.DRIFT, StrategyNames.DAYS_SINCE_REBALANCING)
                        .anyMatch(name -> StrategyNames.is(part, name)));
    }

    /** The business days of series that its formulas read before a day. The index's own past is no series. */
    int daysOfHistory() {
        return formulas().stream()
                .flatMap(Formula::withParts)
                .filter(Window.class::isInstance)
                .mapToInt(StrategyTerms::reach)
                .reduce(0, Math::max);
    }

    /** Negative for a formula that reads no series. An {@code ewma} is empty before the first day, so a window around one reaches no further. */
    private static int reach(Formula formula) {
        if (StrategyNames.isSeries(formula)
                || StrategyNames.is(formula, StrategyNames.COMPONENT)
                || StrategyNames.is(formula, StrategyNames.INTEREST)
                || StrategyNames.is(formula, StrategyNames.CALENDAR_DAYS)) {
            return 0;
        }
        int inner = formula.parts().stream()
                .filter(part -> !(part instanceof Window window && window.statistic() == Window.Statistic.EWMA))
                .mapToInt(StrategyTerms::reach)
                .max()
                .orElse(-1);
        return inner >= 0 && formula instanceof Window window ? inner + window.reach() : inner;
    }

    /** Whether a formula can have a different value for each component. */
    boolean variesByComponent(Formula formula) {
        return variesByComponent(formula, new HashSet<>());
    }

    private boolean variesByComponent(Formula formula, Set<String> seen) {
        if (formula instanceof Aggregate group) {
            return group.statistic().isPlace() || !group.per().isEmpty();
        }
        if (formula instanceof Formula.Running) {
            return seen.add(formula.text())
                    && scope.measure(formula.text())
                            .filter(measure -> variesByComponent(measure, seen))
                            .isPresent();
        }
        return formula instanceof Formula.Supplied
                ? formula.needs().has(Dependence.ROW)
                : formula.parts().stream().anyMatch(part -> variesByComponent(part, seen));
    }
}

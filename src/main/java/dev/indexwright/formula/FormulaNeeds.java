package dev.indexwright.formula;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that it takes to work a formula out. Whatever skips work, or resumes from a checkpoint, goes by this.
 *
 * @param days of history, in business days before the day itself
 * @param fromStart whether it also reads every day since the index's first
 * @param rules the ids of those whose verdicts at this rebalancing it reads
 */
public record FormulaNeeds(Set<Dependence> on, int days, boolean fromStart, Set<String> rules) {
    public static final FormulaNeeds NOTHING = of();

    public static FormulaNeeds of(Dependence... on) {
        return new FormulaNeeds(Set.of(on), 0, false, Set.of());
    }

    public FormulaNeeds and(FormulaNeeds other) {
        if (other.equals(NOTHING) || equals(NOTHING)) {
            return equals(NOTHING) ? other : this;
        }
        return new FormulaNeeds(
                union(on, other.on),
                Math.max(days, other.days),
                fromStart || other.fromStart,
                union(rules, other.rules));
    }

    private static <T> Set<T> union(Set<T> one, Set<T> other) {
        return one.containsAll(other)
                ? one
                : Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
    }

    public boolean has(Dependence dependence) {
        return on.contains(dependence);
    }

    /** Whether the value is the same for every security. */
    public boolean isCommon() {
        return Set.of(Dependence.DATES).containsAll(on);
    }

    /** Whether a security's value stays as it is until its own row changes. */
    public boolean isOfTheRow() {
        return Set.of(Dependence.ROW).containsAll(on);
    }

    /** Of the same formula, with its prices held to the reference date. */
    FormulaNeeds atReference() {
        return new FormulaNeeds(
                on.stream()
                        .map(each -> each == Dependence.PRICING ? Dependence.MARKET : each)
                        .collect(Collectors.toUnmodifiableSet()),
                days,
                fromStart,
                rules);
    }
}

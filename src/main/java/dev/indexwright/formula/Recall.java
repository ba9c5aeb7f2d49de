package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.text.Keyword;
import java.util.List;
import java.util.Set;

/** A function of a security's own past: its earlier rows, or earlier rebalancings. */
public record Recall(String text, When when, Formula subject) implements Formula.Input {
    /** What it looks back to. */
    public enum When implements Keyword {
        /** The value at the last rebalancing. */
        PREVIOUS,
        /** Whether a condition held at any earlier rebalancing. */
        ONCE,
        /** Whether a condition held for any row that is known. */
        EVER,
        /** The day from which a condition has held without a break. */
        SINCE
    }

    /** Whether it looks back to rebalancings, and not to rows. */
    public boolean isRemembered() {
        return when == When.PREVIOUS || when == When.ONCE;
    }

    @Override
    public FieldType type() {
        return when == When.SINCE ? FieldType.DATE : subject.type();
    }

    @Override
    public Unit unit() {
        return when == When.PREVIOUS ? TypeRules.sharedUnit(List.of(subject)) : Unit.PLAIN;
    }

    @Override
    public List<Formula> parts() {
        return List.of(subject);
    }

    /** What was decided last time is settled, so it waits for no verdict of this rebalancing. */
    @Override
    public FormulaNeeds needs() {
        FormulaNeeds inner = subject.needs();
        return isRemembered()
                ? new FormulaNeeds(Set.of(Dependence.MEMORY), inner.days(), inner.fromStart(), Set.of())
                : inner.and(FormulaNeeds.of(Dependence.ROW));
    }
}

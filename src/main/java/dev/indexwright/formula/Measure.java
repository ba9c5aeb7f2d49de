package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.problem.Location;
import java.util.List;

/**
 * A formula that a methodology has named.
 *
 * @param says it in words, or empty
 * @param source its place in the source document, or empty
 */
public record Measure(String text, Formula formula, String says, String source, Location location) implements Formula {
    @Override
    public FieldType type() {
        return formula.type();
    }

    @Override
    public Unit unit() {
        return formula.unit();
    }

    @Override
    public List<Formula> parts() {
        return List.of(formula);
    }

    /** What a formula stands for, once any names are taken off. */
    public static Formula bare(Formula formula) {
        return formula instanceof Measure measure ? bare(measure.formula) : formula;
    }

    /** Measures are looked up often, and one scope has only one of each name. */
    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Measure that
                && text.equals(that.text)
                && location.equals(that.location)
                && says.equals(that.says)
                && source.equals(that.source)
                && formula.equals(that.formula);
    }
}

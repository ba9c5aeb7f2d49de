package dev.indexwright.methodology;

import dev.indexwright.formula.Condition;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.Scope;
import dev.indexwright.problem.Location;
import dev.indexwright.time.Validity;

/** What any security of a kind needs before it can be weighted, whatever its methodology says. No committee can waive it. */
public record Requirement(Clause clause, Condition condition, Role role) {
    /** How it is applied and reported. */
    public enum Role {
        /** It lists the cells that it takes to value a security, and a failure counts as missing data. */
        TERMS,
        /** It is applied with the methodology's own rules. */
        SCREEN,
        /** It is applied after all choosing is done, because it reads past the reference date. */
        DELETE
    }

    /** The id starts with {@code built-in:}, which no user's can. */
    public static Requirement of(String name, String says, String require, Role role, Scope scope) {
        return new Requirement(
                new Clause("built-in:" + name, says, "", Validity.ALWAYS, Location.NOWHERE),
                FormulaParser.condition(FormulaParser.inline(require), name, scope),
                role);
    }
}

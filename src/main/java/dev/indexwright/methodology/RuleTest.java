package dev.indexwright.methodology;

import dev.indexwright.field.Field;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.Keyword;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a rule tells which bonds fail it. */
public sealed interface RuleTest {

    /** A bond fails unless the condition holds. */
    record Require(Condition condition) implements RuleTest {}

    /** A bond fails if the condition holds. */
    record Exclude(Condition condition) implements RuleTest {}

    /** A user's own Drools file says. */
    record OwnRules(SourceText drl) implements RuleTest {}

    /**
     * Only the first bonds of a ranking pass. A tie on every key goes to the lower id.
     *
     * @param per a value whose groups are each ranked on their own; null for one ranking
     */
    record Top(
            Size size,
            List<FormulaParser.SortKey> by,
            @Nullable Formula per,
            @Nullable Buffer buffer,
            @Nullable AtMost atMost)
            implements RuleTest {
        @Override
        public Stream<Formula> formulas() {
            return Stream.of(
                            Stream.ofNullable(per),
                            by.stream().map(FormulaParser.SortKey::formula),
                            Stream.ofNullable(size instanceof Coverage coverage ? coverage.of() : null),
                            Stream.ofNullable(atMost).map(AtMost::per))
                    .flatMap(some -> some);
        }
    }

    /** How many a ranking takes. */
    sealed interface Size {}

    /** A number of places, or a share of those that are ranked. Under a coverage, a share is of what is covered. */
    record Places(double amount, boolean isShare) implements Size {}

    /** As many as it takes to reach a share of some total. */
    record Coverage(Formula of, double reach) implements Size {}

    /** The ranks up to {@code enter} are taken first, and then the members that rank up to {@code keep}. */
    record Buffer(Places enter, Places keep) {}

    /** A group that has so many is full, and the rest of it are passed over. */
    record AtMost(int count, Formula per) {}

    /** Of the bonds that share a value, if any meets the condition, the others fail. */
    record Prefer(Field within, Condition where, Among among) implements RuleTest {}

    /** Which bonds can displace the others of their group. */
    enum Among implements Keyword {
        /** Any known bond, even one that fails another rule. */
        ALL,
        ELIGIBLE
    }

    /** All that it reads. */
    default Stream<Formula> formulas() {
        if (this instanceof Require require) {
            return Stream.of(require.condition());
        }
        if (this instanceof Exclude exclude) {
            return Stream.of(exclude.condition());
        }
        return this instanceof Prefer prefer
                ? Stream.of(new Formula.Column(prefer.within()), prefer.where())
                : Stream.empty();
    }

    /** Whether it looks at securities together, and so waits for the rules that look at each alone. */
    default boolean compares() {
        return !(this instanceof Require || this instanceof Exclude);
    }
}

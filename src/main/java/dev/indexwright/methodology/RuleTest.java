package dev.indexwright.methodology;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.Term;
import dev.indexwright.field.Field;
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
     * @param per a column whose values are each ranked on their own; null for one ranking
     */
    record Top(int count, List<SortKey> by, @Nullable Field per) implements RuleTest {}

    /** One of the values that a ranking goes by. */
    record SortKey(Term term, boolean descending) {}

    /** Of the bonds that share a value, if any meets the condition, the others fail. */
    record Prefer(Field within, Condition where, Among among) implements RuleTest {}

    /** Which bonds can displace the others of their group. */
    enum Among implements Keyword {
        /** Any known bond, even one that fails another rule. */
        ALL,
        ELIGIBLE
    }

    /** Its condition, if it has one. */
    default Stream<Condition> conditions() {
        if (this instanceof Require require) {
            return Stream.of(require.condition());
        }
        if (this instanceof Exclude exclude) {
            return Stream.of(exclude.condition());
        }
        return this instanceof Prefer prefer ? Stream.of(prefer.where()) : Stream.empty();
    }
}

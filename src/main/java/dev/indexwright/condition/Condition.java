package dev.indexwright.condition;

import java.util.List;
import java.util.stream.Stream;

/** A statement about a bond that is true or false. A comparison with an empty value is false. */
public sealed interface Condition {

    /** As it was written. */
    String text();

    /** Every part holds. */
    record All(String text, List<Condition> parts) implements Condition {}

    /** At least one part holds. */
    record Any(String text, List<Condition> parts) implements Condition {}

    /** The part does not hold. */
    record Not(String text, Condition part) implements Condition {}

    /** A condition that looks at one value. */
    sealed interface Check extends Condition {
        Term subject();

        /** What the subject is held against. */
        default List<Term> thresholds() {
            return List.of();
        }
    }

    /** {@code par >= 25 million}. */
    record Comparison(String text, Term subject, Operator operator, Term threshold) implements Check {
        @Override
        public List<Term> thresholds() {
            return List.of(threshold);
        }
    }

    /** {@code state in ['CA', 'NY']}, or {@code not in}. */
    record OneOf(String text, Term subject, boolean negated, List<Term> thresholds) implements Check {}

    /** {@code refunding is empty}, or {@code is not empty}. */
    record IsEmpty(String text, Term subject, boolean negated) implements Check {}

    /** A flag on its own: {@code conduit}. */
    record IsTrue(String text, Term subject) implements Check {}

    /** The checks that this condition is made of, from left to right. */
    default Stream<Check> checks() {
        if (this instanceof All all) {
            return all.parts().stream().flatMap(Condition::checks);
        }
        if (this instanceof Any any) {
            return any.parts().stream().flatMap(Condition::checks);
        }
        return this instanceof Not not ? not.part().checks() : Stream.of((Check) this);
    }

    /** Every term that it reads, those inside other terms included. */
    default Stream<Term> terms() {
        return checks().flatMap(check -> Stream.concat(Stream.of(check.subject()), check.thresholds().stream()))
                .flatMap(Term::withParts);
    }
}

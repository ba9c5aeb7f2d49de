package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A statement about a security that is true or false. A comparison with an empty value is false. */
public sealed interface Condition extends Formula {
    @Override
    default FieldType type() {
        return FieldType.FLAG;
    }

    /** Every part holds. */
    record All(String text, List<Condition> conditions) implements Condition {
        @Override
        public List<Formula> parts() {
            return List.copyOf(conditions);
        }
    }

    /** At least one part holds. */
    record Any(String text, List<Condition> conditions) implements Condition {
        @Override
        public List<Formula> parts() {
            return List.copyOf(conditions);
        }
    }

    /** The part does not hold. */
    record Not(String text, Condition part) implements Condition {
        @Override
        public List<Formula> parts() {
            return List.of(part);
        }
    }

    /** A condition that looks at one value. */
    sealed interface Check extends Condition {
        Formula subject();

        /** What the subject is held against. */
        default List<Formula> thresholds() {
            return List.of();
        }

        @Override
        default List<Formula> parts() {
            return Stream.concat(Stream.of(subject()), thresholds().stream()).toList();
        }
    }

    /** {@code par >= 25 million}. */
    record Comparison(String text, Formula subject, Operator operator, Formula threshold) implements Check {
        @Override
        public List<Formula> thresholds() {
            return List.of(threshold);
        }
    }

    /** {@code state in ['CA', 'NY']}, or {@code not in}. */
    record OneOf(String text, Formula subject, boolean negated, List<Formula> thresholds) implements Check {}

    /** {@code refunding is empty}, or {@code is not empty}. */
    record IsEmpty(String text, Formula subject, boolean negated) implements Check {}

    /** A flag on its own: {@code conduit}. */
    record IsTrue(String text, Formula subject) implements Check {}

    /** The checks that this condition is made of, from left to right. */
    default Stream<Check> checks() {
        if (this instanceof All all) {
            return all.conditions().stream().flatMap(Condition::checks);
        }
        if (this instanceof Any any) {
            return any.conditions().stream().flatMap(Condition::checks);
        }
        return this instanceof Not not ? not.part().checks() : Stream.of((Check) this);
    }

    /** The values that it asks to be empty or not, with all that is inside them. It has said what their absence means. */
    default Set<Formula> excused() {
        return checks().filter(IsEmpty.class::isInstance)
                .flatMap(check -> check.subject().withParts())
                .collect(Collectors.toSet());
    }
}

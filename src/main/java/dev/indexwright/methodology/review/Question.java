package dev.indexwright.methodology.review;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.DateUnit;
import dev.indexwright.formula.Formula;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A check, seen as a test of one unknown number. Checks with the same unknown bear on each other.
 *
 * @param points the values at which its answer can change
 */
record Question(String unknown, List<Double> points, DoublePredicate holds, DoublePredicate isPossible) {

    private static final double DAYS_IN_YEAR = 365.25;
    private static final int BEST_RATING = 22;

    /** A threshold as a number of days from a date that is not known; with no such date, the number itself. */
    private record Offset(String from, double value) {}

    /** What cannot be put as such a test is taken as a yes or no of its own. */
    static Question of(Condition.Check check, Vocabulary words) {
        Formula subject = check.subject();
        List<Offset> offsets = check.thresholds().stream()
                .flatMap(term -> offset(term, words).stream())
                .toList();
        Set<String> bases = offsets.stream().map(Offset::from).collect(Collectors.toSet());
        if (subject instanceof Formula.Literal
                || offsets.size() < check.thresholds().size()
                || bases.size() > 1) {
            return new Question(check.text(), List.of(0.0, 1.0), value -> value > 0, value -> value == 0 || value == 1);
        }
        List<Double> thresholds = offsets.stream().map(Offset::value).toList();
        List<Double> accepted = subject instanceof Formula.Column column
                ? column.field().values().stream()
                        .map(word -> (double) words.code(word))
                        .toList()
                : List.of();
        return new Question(
                subject.text() + String.join("", bases),
                Stream.of(thresholds, accepted, List.of(0.0, 1.0))
                        .flatMap(List::stream)
                        .toList(),
                test(check, thresholds),
                value -> Double.isNaN(value) ? mayBeEmpty(check) : isPossible(subject, accepted, value));
    }

    private static boolean mayBeEmpty(Condition.Check check) {
        return check instanceof Condition.IsEmpty
                || (check.subject() instanceof Formula.Column column
                        ? column.field().presence() == Field.Presence.OPTIONAL
                        : check.subject().type() != FieldType.FLAG);
    }

    private static boolean isPossible(Formula subject, List<Double> accepted, double value) {
        return switch (subject.type()) {
            case FLAG -> value == 0 || value == 1;
            case RATING -> value == Math.rint(value) && value >= 1 && value <= BEST_RATING;
            case TEXT -> accepted.isEmpty() || accepted.contains(value);
            case NUMBER -> value >= 0 || subject.unit() != Unit.MONEY || !(subject instanceof Formula.Column);
            case DATE -> true;
        };
    }

    private static Optional<Offset> offset(Formula term, Vocabulary words) {
        if (term instanceof Formula.Constant constant) {
            return Optional.of(new Offset("", constant.value()));
        }
        if (term instanceof Formula.Words text) {
            return Optional.of(new Offset("", words.code(text.value())));
        }
        if (term instanceof Formula.Shifted shift && shift.step() != DateUnit.BUSINESS_DAYS) {
            double days = switch (shift.step()) {
                case YEARS -> DAYS_IN_YEAR;
                case MONTHS -> DAYS_IN_YEAR / 12;
                default -> 1;
            };
            return offset(shift.date(), words)
                    .map(base -> new Offset(base.from(), base.value() + shift.amount() * days));
        }
        return term.type() == FieldType.DATE ? Optional.of(new Offset(" from " + term.text(), 0)) : Optional.empty();
    }

    private static DoublePredicate test(Condition.Check check, List<Double> thresholds) {
        if (check instanceof Condition.IsEmpty empty) {
            return value -> Double.isNaN(value) != empty.negated();
        }
        if (check instanceof Condition.OneOf oneOf) {
            Set<Double> listed = new HashSet<>(thresholds);
            return value -> !Double.isNaN(value) && listed.contains(value) != oneOf.negated();
        }
        if (check instanceof Condition.Comparison comparison) {
            double bound = thresholds.get(0);
            return value -> comparison.operator().holds(value, bound);
        }
        return value -> value > 0;
    }
}

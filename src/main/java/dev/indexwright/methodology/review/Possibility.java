package dev.indexwright.methodology.review;

import static java.util.Objects.requireNonNull;

import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Condition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Searches for a bond of which some conditions all hold. In doubt it says that there is one, so no warning is false. */
final class Possibility {

    private static final int MOST_STEPS = 20_000;
    private static final int MOST_CHECKS = 500;

    private final List<Condition> conditions;
    private final IdentityHashMap<Condition.Check, Question> questions = new IdentityHashMap<>();
    private final Map<String, List<Question>> byUnknown = new LinkedHashMap<>();
    private final Map<String, Double> chosen = new HashMap<>();
    private int steps;

    private Possibility(List<Condition> conditions) {
        this.conditions = conditions;
        Vocabulary words = new Vocabulary();
        conditions.stream().flatMap(Condition::checks).forEach(check -> {
            Question question = Question.of(check, words);
            questions.put(check, question);
            byUnknown
                    .computeIfAbsent(question.unknown(), key -> new ArrayList<>())
                    .add(question);
        });
    }

    static boolean exists(List<Condition> conditions) {
        Possibility search = new Possibility(conditions);
        return search.questions.size() > MOST_CHECKS || search.from(List.copyOf(search.byUnknown.values()));
    }

    private boolean from(List<List<Question>> open) {
        if (!mayHold(new Condition.All("", conditions), true)) {
            return false;
        }
        if (open.isEmpty() || ++steps > MOST_STEPS) {
            return true;
        }
        String unknown = open.get(0).get(0).unknown();
        for (double value : values(open.get(0))) {
            chosen.put(unknown, value);
            if (from(open.subList(1, open.size()))) {
                return true;
            }
        }
        chosen.remove(unknown);
        return false;
    }

    /** Each point, a value in each gap between and beyond them, and the empty cell. */
    private static double[] values(List<Question> questions) {
        return DoubleStream.concat(
                        questions.stream()
                                .flatMap(question -> question.points().stream())
                                .flatMapToDouble(point -> DoubleStream.of(
                                        point, Math.nextUp(point), Math.nextDown(point), point + 1, point - 1)),
                        DoubleStream.of(Double.NaN))
                .distinct()
                .filter(value -> questions.stream()
                        .anyMatch(question -> question.isPossible().test(value)))
                .toArray();
    }

    /** Whether the condition can still come out as wanted, given the values chosen so far. */
    private boolean mayHold(Condition condition, boolean wanted) {
        if (condition instanceof Condition.Not not) {
            return mayHold(not.part(), !wanted);
        }
        if (condition instanceof Condition.Check check) {
            Question question = requireNonNull(questions.get(check));
            Double value = chosen.get(question.unknown());
            return value == null || question.holds().test(value) == wanted;
        }
        List<Condition> parts =
                condition instanceof Condition.All all ? all.conditions() : ((Condition.Any) condition).conditions();
        return (condition instanceof Condition.All) == wanted
                ? parts.stream().allMatch(part -> mayHold(part, wanted))
                : parts.stream().anyMatch(part -> mayHold(part, wanted));
    }
}

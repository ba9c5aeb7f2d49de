package dev.indexwright.construction.selection;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Measure;
import dev.indexwright.methodology.Clause;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.Warning;
import dev.indexwright.universe.SecurityRow;
import dev.indexwright.universe.SecurityTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An open column accepts any text, so a value that is almost what a rule names would otherwise match nothing, silently. */
final class NearMatches {
    /** A shorter text is a code, which longer ones contain by chance. */
    private static final int SHORTEST_WORD = 3;

    private final SecurityTable securities;
    private final Problems problems;
    private final Doubts doubts;

    /** For each column, the first row with each of its spellings. */
    private final Map<Field, Map<String, SecurityRow>> spellings = new HashMap<>();

    NearMatches(SecurityTable securities, Problems problems, Doubts doubts) {
        this.securities = securities;
        this.problems = problems;
        this.doubts = doubts;
    }

    void check(Clause clause, Stream<Formula> formulas) {
        Map<Field, Set<String>> named = new LinkedHashMap<>();
        formulas.flatMap(Formula::withParts)
                .filter(Condition.Check.class::isInstance)
                .forEach(check -> {
                    List<Formula> terms =
                            check.parts().stream().map(Measure::bare).toList();
                    for (Formula term : terms) {
                        if (term instanceof Formula.Column column && isOpen(column.field())) {
                            terms.stream()
                                    .filter(Formula.Words.class::isInstance)
                                    .forEach(words -> named.computeIfAbsent(
                                                    column.field(), field -> new LinkedHashSet<>())
                                            .add(((Formula.Words) words).value()));
                        }
                    }
                });
        named.forEach((field, values) -> check(clause, field, values));
    }

    private static boolean isOpen(Field field) {
        return field.type() == FieldType.TEXT && field.values().isEmpty() && field.unit() != Unit.IDENTIFIER;
    }

    private void check(Clause clause, Field field, Set<String> values) {
        Map<String, SecurityRow> inData = spellings.computeIfAbsent(
                field,
                key -> securities
                        .allRows()
                        .collect(Collectors.toMap(
                                row -> row.text(field), row -> row, (first, later) -> first, TreeMap::new)));
        Set<String> present = inData.keySet().stream().map(Vocabulary::key).collect(Collectors.toSet());
        values.stream()
                .filter(value -> !present.contains(Vocabulary.key(value)))
                .forEach(value -> Suggestions.slip(value, inData.keySet())
                        .ifPresent(near -> problems.warning(
                                clause.location(),
                                ("rule %s looks for %s '%s', which no " + securities.noun() + " has")
                                        .formatted(clause.id(), field.name(), value),
                                "the data has '" + near + "'")));
        Set<String> exact = values.stream().map(Vocabulary::key).collect(Collectors.toSet());
        Map<String, String> byWords = values.stream()
                .filter(value -> value.length() >= SHORTEST_WORD)
                .collect(Collectors.toMap(
                        value -> String.join(" ", words(value)), value -> value, (first, later) -> first));
        inData.forEach((text, row) -> phrases(words(text))
                .filter(phrase -> !exact.contains(Vocabulary.key(text)) && byWords.containsKey(phrase))
                .findFirst()
                .map(byWords::get)
                .ifPresent(value -> doubts.add(
                        row.location(),
                        text,
                        Warning.Type.NEAR_MATCH,
                        "the %s '%s' contains '%s', which rule %s names, but is not equal to it"
                                .formatted(field.name(), text, value, clause.id()),
                        "to match it, write contains(%s, '%s') in the rule, or translate the value in data.yaml"
                                .formatted(field.name(), value))));
    }

    private static List<String> words(String text) {
        return Arrays.stream(Vocabulary.key(text).split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Every run of neighbouring words. */
    private static Stream<String> phrases(List<String> words) {
        return IntStream.range(0, words.size())
                .boxed()
                .flatMap(from -> IntStream.rangeClosed(from + 1, words.size())
                        .mapToObj(to -> String.join(" ", words.subList(from, to))));
    }
}

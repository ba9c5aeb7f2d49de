package dev.indexwright.construction.selection;

import dev.indexwright.condition.Name;
import dev.indexwright.condition.Term;
import dev.indexwright.field.Field;
import dev.indexwright.methodology.Edition;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.universe.SecurityTable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that the securities table has what an edition's rules read. */
public final class DataFit {

    private DataFit() {}

    public static void check(Edition edition, SecurityTable securities, Problems problems, Doubts doubts) {
        Map<Field, Set<String>> absent = new LinkedHashMap<>();
        NearMatches nearMatches = new NearMatches(securities, problems, doubts);
        for (Criterion criterion : Plan.of(edition).criteria()) {
            if (criterion.builtIn() == null) {
                criterion
                        .terms()
                        .flatMap(term -> absentColumn(term, securities))
                        .forEach(field -> absent.computeIfAbsent(field, key -> new LinkedHashSet<>())
                                .add(criterion.id()));
                nearMatches.check(criterion);
            }
        }
        absent.forEach((field, rules) -> problems.error(
                securities.header(),
                "the %s table has no column '%s', which %s %s %s"
                        .formatted(
                                securities.name(),
                                field.name(),
                                rules.size() == 1 ? "rule" : "rules",
                                String.join(", ", rules),
                                rules.size() == 1 ? "reads" : "read"),
                Suggestions.closest(field.name(), securities.unusedColumns())
                        .map(near -> "is '" + near + "' meant to be it?")
                        .orElse("")));
    }

    static Stream<Field> absentColumn(Term term, SecurityTable securities) {
        return term instanceof Term.Column column
                        && column.field().presence() == Field.Presence.NEEDED
                        && !securities.hasColumn(column.field())
                ? Stream.of(column.field())
                : Stream.empty();
    }

    /** The id of the first rule that reads a supplied value. */
    public static Optional<String> firstReading(Edition edition, Name name) {
        return Plan.of(edition).criteria().stream()
                .filter(criterion -> criterion.terms().anyMatch(new Term.Supplied(name)::equals))
                .map(Criterion::id)
                .findFirst();
    }
}

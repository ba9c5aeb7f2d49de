package dev.indexwright.rules.eligibility;

import dev.indexwright.condition.Name;
import dev.indexwright.condition.Term;
import dev.indexwright.data.Bonds;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import dev.indexwright.methodology.BondEdition;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that the bonds table has what an edition's rules read. */
public final class DataFit {

    private DataFit() {}

    public static void check(BondEdition edition, Bonds bonds, Problems problems, Doubts doubts) {
        Map<Field, Set<String>> absent = new LinkedHashMap<>();
        NearMatches nearMatches = new NearMatches(bonds, problems, doubts);
        for (Criterion criterion : Plan.of(edition).criteria()) {
            if (!BuiltInChecks.isBuiltIn(criterion)) {
                criterion
                        .terms()
                        .flatMap(term -> absentColumn(term, bonds))
                        .forEach(field -> absent.computeIfAbsent(field, key -> new LinkedHashSet<>())
                                .add(criterion.id()));
                nearMatches.check(criterion);
            }
        }
        absent.forEach((field, rules) -> problems.error(
                bonds.header(),
                "the bonds table has no column '%s', which %s %s %s"
                        .formatted(
                                field.name(),
                                rules.size() == 1 ? "rule" : "rules",
                                String.join(", ", rules),
                                rules.size() == 1 ? "reads" : "read"),
                Suggestions.closest(field.name(), bonds.unusedColumns())
                        .map(near -> "is '" + near + "' meant to be it?")
                        .orElse("")));
        warnIfUnrated(edition, bonds, problems);
    }

    private static Stream<Field> absentColumn(Term term, Bonds bonds) {
        return term instanceof Term.Column column
                        && column.field().presence() == Field.Presence.NEEDED
                        && !bonds.hasColumn(column.field())
                ? Stream.of(column.field())
                : Stream.empty();
    }

    private static void warnIfUnrated(BondEdition edition, Bonds bonds, Problems problems) {
        if (BondFields.RATINGS.stream().noneMatch(bonds::hasColumn)) {
            Plan.of(edition).criteria().stream()
                    .filter(criterion -> criterion.terms().anyMatch(new Term.Supplied(Name.LOWEST_RATING)::equals))
                    .findFirst()
                    .ifPresent(criterion -> problems.warning(
                            bonds.header(),
                            "rule " + criterion.id() + " reads ratings, and the bonds table has no rating column",
                            "every bond counts as unrated"));
        }
    }
}

package dev.indexwright.construction.selection;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Name;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.FormulaUse;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.universe.SecurityTable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that the data has what an edition's formulas read. */
public final class DataFit {
    private DataFit() {}

    /** The location is that of the prices table, and the test tells whether it has a column. */
    public static void check(
            Edition edition,
            SecurityTable securities,
            Location prices,
            Predicate<String> inPrices,
            Problems problems,
            Doubts doubts) {
        Map<Field, Set<String>> absent = new LinkedHashMap<>();
        Map<String, Set<String>> absentDaily = new LinkedHashMap<>();
        NearMatches nearMatches = new NearMatches(securities, problems, doubts);
        edition.allUses()
                .collect(Collectors.groupingBy(
                        FormulaUse::clause,
                        LinkedHashMap::new,
                        Collectors.mapping(FormulaUse::formula, Collectors.toList())))
                .forEach((clause, formulas) -> {
                    for (Formula part :
                            formulas.stream().flatMap(Formula::withParts).toList()) {
                        absentColumn(part, securities)
                                .forEach(field -> absent.computeIfAbsent(field, key -> new LinkedHashSet<>())
                                        .add(clause.id()));
                        if (part instanceof Formula.Daily && !inPrices.test(part.text())) {
                            absentDaily
                                    .computeIfAbsent(part.text(), key -> new LinkedHashSet<>())
                                    .add(clause.id());
                        }
                    }
                    nearMatches.check(clause, formulas.stream());
                });
        absent.forEach((field, rules) -> problems.error(
                securities.header(),
                lacks(securities.name(), field.name(), rules),
                Suggestions.closest(field.name(), securities.unusedColumns())
                        .map(near -> "is '" + near + "' meant to be it?")
                        .orElse(
                                field.type() == FieldType.NUMBER && field.unit() == Unit.PLAIN
                                        ? "if it is a column of the prices, declare it as {type: number, table: prices}"
                                        : "")));
        absentDaily.forEach((column, rules) -> problems.error(
                prices,
                lacks("prices", column, rules),
                Suggestions.closest(
                                column,
                                edition.scope().names().stream()
                                        .filter(name -> !name.equals(column))
                                        .toList())
                        .map(near -> "did you mean '" + near + "'?")
                        .orElse("add it to the prices; or, if it is a column of the " + securities.name()
                                + " table, declare it under 'fields'")));
    }

    private static String lacks(String table, String column, Set<String> rules) {
        return "the %s table has no column '%s', which %s %s %s"
                .formatted(
                        table,
                        column,
                        rules.size() == 1 ? "rule" : "rules",
                        String.join(", ", rules),
                        rules.size() == 1 ? "reads" : "read");
    }

    static Stream<Field> absentColumn(Formula formula, SecurityTable securities) {
        return formula instanceof Formula.Column column
                        && column.isNeededCell()
                        && !securities.hasColumn(column.field())
                ? Stream.of(column.field())
                : Stream.empty();
    }

    /** The id of the first rule that reads any of these names. */
    public static Optional<String> firstReading(Edition edition, List<Name> names) {
        return edition.allUses()
                .filter(use -> use.formula()
                        .withParts()
                        .anyMatch(part -> part instanceof Formula.Supplied supplied && names.contains(supplied.name())))
                .map(use -> use.clause().id())
                .findFirst();
    }
}

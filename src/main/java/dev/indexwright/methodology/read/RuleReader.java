package dev.indexwright.methodology.read;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.ConditionParser;
import dev.indexwright.condition.Scope;
import dev.indexwright.condition.Term;
import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Rule;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.source.SourceText;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.Versions;
import dev.indexwright.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the {@code rules} and {@code capping} lists of a family or an index. */
public final class RuleReader {

    private static final List<String> TESTS = List.of("require", "exclude", "top", "prefer", "drl");

    private static final Pattern SORT_KEY = Pattern.compile("(\\w+) +(ascending|descending)");

    private final Scope scope;
    private final Problems problems;
    private final Consumer<SourceText> filesRead;

    RuleReader(Scope scope, Problems problems, Consumer<SourceText> filesRead) {
        this.scope = scope;
        this.problems = problems;
        this.filesRead = filesRead;
    }

    List<Rule> rules(Section owner) {
        List<Clause> seen = new ArrayList<>();
        return owner.list("rules", node -> {
            Section section = Shape.RULE.read(node, problems);
            Clause clause = clause(section, node, seen);
            Condition unless = condition(section, "unless").orElse(null);
            return test(section).map(test -> new Rule(clause, test, unless));
        });
    }

    List<Cap> caps(Section owner) {
        List<Clause> seen = new ArrayList<>();
        return owner.list("capping", node -> {
            Section section = Shape.CAP.read(node, problems);
            Clause clause = clause(section, node, seen);
            Condition unless = condition(section, "unless").orElse(null);
            double limit = section.requiredValue("limit", RuleReader::weight).orElse(1.0);
            Cap.Concentration concentration = concentration(section).orElse(null);
            Cap.WhenInfeasible whenInfeasible = section.keyword("when_infeasible", Cap.WhenInfeasible.STOP);
            return section.requiredValue("group_by", this::textColumn)
                    .map(field -> new Cap(clause, field, limit, concentration, unless, whenInfeasible));
        });
    }

    private Clause clause(Section section, YamlNode node, List<Clause> seen) {
        String id = section.requiredValue("id", Identifiers::id).orElse("");
        seen.stream()
                .filter(other -> !id.isEmpty() && other.id().equals(id))
                .findFirst()
                .ifPresent(other -> section.error(section.title() + " is also defined at " + other.location()));
        Clause clause = new Clause(
                id,
                section.requiredText("says"),
                section.optionalText("source"),
                Versions.validity(node.asMapping()),
                section.location());
        seen.add(clause);
        return clause;
    }

    private Optional<RuleTest> test(Section section) {
        List<String> given = TESTS.stream().filter(section::has).toList();
        if (given.size() != 1) {
            String fault = given.isEmpty() ? " needs one of: " : " can have only one of: ";
            section.error(section.title() + fault + String.join(", ", given.isEmpty() ? TESTS : given));
        }
        return Stream.<Optional<? extends RuleTest>>of(
                        condition(section, "require").map(RuleTest.Require::new),
                        condition(section, "exclude").map(RuleTest.Exclude::new),
                        section.optional("top", this::top).flatMap(top -> top),
                        section.optional("prefer", this::prefer).flatMap(prefer -> prefer),
                        section.optionalValue("drl", this::ownRules))
                .<RuleTest>flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<RuleTest> top(YamlNode node) {
        Section section = Shape.TOP.read(node, problems);
        Optional<Integer> count = section.requiredValue("count", value -> value.wholeNumber(1, Integer.MAX_VALUE));
        List<RuleTest.SortKey> by = section.required(
                        "by",
                        keys -> keys.asScalars().stream().map(this::sortKey).toList())
                .orElse(List.of());
        Field per = section.optionalValue("per", this::textColumn).orElse(null);
        return count.map(places -> new RuleTest.Top(places, by, per));
    }

    private RuleTest.SortKey sortKey(Scalar value) {
        Matcher key = SORT_KEY.matcher(value.text());
        if (!key.matches()) {
            throw value.error(
                    "expected a name and a direction, but found '" + value.text() + "'",
                    "write it like 'par descending' or 'maturity ascending'");
        }
        Term term = scope.term(key.group(1))
                .orElseThrow(() -> value.error(
                        "unknown field '" + key.group(1) + "'", Suggestions.hint(key.group(1), scope.names())));
        return new RuleTest.SortKey(term, key.group(2).equals("descending"));
    }

    private Optional<RuleTest> prefer(YamlNode node) {
        Section section = Shape.PREFER.read(node, problems);
        Optional<Field> within = section.requiredValue("within", this::textColumn);
        Optional<Condition> where =
                section.requiredValue("where", text -> ConditionParser.parse(text, "the preference", scope));
        RuleTest.Among among = section.keyword("among", RuleTest.Among.ALL);
        return within.flatMap(column -> where.map(condition -> new RuleTest.Prefer(column, condition, among)));
    }

    private Field textColumn(Scalar name) {
        return ScopeReader.column(name, scope.fields(), FieldType.TEXT);
    }

    private RuleTest ownRules(Scalar name) {
        // Rule files are code, so no file that is edited as something else may pass for one.
        if (!name.text().toLowerCase(Locale.ROOT).endsWith(".drl")) {
            throw name.error("'drl' names a file, and its name must end in .drl");
        }
        SourceText drl =
                name.file().orElseThrow(() -> name.error("there is no file '" + name.text() + "' beside this one"));
        filesRead.accept(drl);
        return new RuleTest.OwnRules(drl);
    }

    private Optional<Condition> condition(Section section, String key) {
        return section.optionalValue(key, text -> ConditionParser.parse(text, section.title(), scope));
    }

    private Optional<Cap.Concentration> concentration(Section section) {
        if (!section.has("large_from") && !section.has("reduce_to")) {
            // An overlay may turn a concentration limit into a single cap.
            section.optionalValue("procedure", Scalar::location)
                    .ifPresent(place -> problems.warning(
                            place,
                            "'procedure' has no effect without 'large_from'",
                            "a single cap always shares its excess pro rata"));
            return Optional.empty();
        }
        Optional<Double> largeFrom = section.requiredValue("large_from", RuleReader::weight);
        Optional<Double> reduceTo = section.requiredValue("reduce_to", RuleReader::weight);
        if (reduceTo.orElse(0.0) >= largeFrom.orElse(2.0)) {
            section.errorAt("reduce_to", "'reduce_to' must be below 'large_from', or a group that is cut stays large");
        }
        Cap.Procedure procedure = section.keyword("procedure", Cap.Procedure.SMALLEST_FIRST);
        return largeFrom.flatMap(large -> reduceTo.map(small -> new Cap.Concentration(large, small, procedure)));
    }

    private static double weight(Scalar value) {
        double weight = value.number();
        if (weight <= 0 || weight > 1) {
            throw value.error(
                    "a weight must be above 0% and at most 100%",
                    weight > 1 && weight <= 100 ? "did you mean " + value.text() + "%?" : "");
        }
        return weight;
    }
}

package dev.indexwright.methodology.read;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Call;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.Measure;
import dev.indexwright.formula.Scope;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Rule;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.methodology.WeightingRule;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.Validity;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.Versions;
import dev.indexwright.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the {@code rules}, {@code weighting} and {@code capping} of a family or an index. */
public final class RuleReader {

    private static final List<String> TESTS = List.of("require", "exclude", "top", "prefer", "drl");

    private final Scope scope;
    private final Problems problems;
    private final Consumer<SourceText> filesRead;

    private final List<WeightingRule> weightings;

    RuleReader(Scope scope, List<WeightingRule> weightings, Problems problems, Consumer<SourceText> filesRead) {
        this.scope = scope;
        this.weightings = weightings;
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
            Function<Scalar, Formula> bound = value -> bound(value, section.title());
            Formula limit = (section.has("floor")
                            ? section.optionalValue("limit", bound)
                            : section.requiredValue("limit", bound))
                    .orElse(Cap.NO_LIMIT);
            Formula floor = section.optionalValue("floor", bound).orElse(Cap.NO_FLOOR);
            double whenAbove =
                    section.optionalValue("when_above", RuleReader::weight).orElse(0.0);
            Cap.Concentration concentration = concentration(section).orElse(null);
            Cap.WhenInfeasible whenInfeasible = section.keyword("when_infeasible", Cap.WhenInfeasible.STOP);
            return section.requiredValue("group_by", new TopReader(scope, problems, section.title())::group)
                    .map(group -> checked(
                            new Cap(clause, group, limit, floor, whenAbove, concentration, unless, whenInfeasible),
                            section));
        });
    }

    private static Cap checked(Cap cap, Section section) {
        if (cap.concentration() != null && (cap.fixedLimit().isEmpty() || cap.hasFloor())) {
            section.errorAt(
                    cap.hasFloor() ? "floor" : "limit",
                    "a concentration limit is one percentage, with no floor; put anything else in a cap of its own");
        }
        if (cap.concentration() != null
                && cap.concentration().scaleTo() > cap.fixedLimit().orElse(1)) {
            section.errorAt("scale_to", "'scale_to' cannot be above the limit");
        }
        if (cap.floor() instanceof Formula.Constant floor
                && floor.value() > cap.fixedLimit().orElse(1)) {
            section.errorAt("floor", "the floor cannot be above the limit");
        }
        if (cap.groupBy().needs().has(Dependence.SELECTION)
                || cap.groupBy().needs().has(Dependence.VERDICTS)) {
            section.errorAt(
                    "group_by",
                    "a cap's groups are known before the rules choose, so they cannot read 'selected' or passes(..)");
        }
        return cap;
    }

    /** A percentage, or a formula that gives one. */
    private Formula bound(Scalar value, String owner) {
        if (Numbers.quantity(value.text()).isPresent()) {
            return new Formula.Constant(value.text(), FieldType.NUMBER, weight(value));
        }
        Formula formula = FormulaParser.formula(value, owner, scope, FieldType.NUMBER);
        // What can itself be the result: a table's entries, and the branches of an 'if'.
        formula.withParts(part -> part instanceof Measure
                        || part instanceof Formula.Choice
                        || (part instanceof Call call && call.operation() == Call.Operation.COALESCE))
                .flatMap(part -> part instanceof Formula.Lookup lookup
                        ? lookup.table().entries().values().stream()
                        : Stream.of(part))
                .filter(part -> part instanceof Formula.Constant number
                        && number.type() == FieldType.NUMBER
                        && number.value() > 1)
                .findFirst()
                .ifPresent(part -> problems.error(
                        value.location(),
                        "this can come to " + part.text() + ", and a weight is at most 100%",
                        "did you mean " + part.text() + "%?"));
        return formula;
    }

    Optional<WeightingRule> weighting(Section owner) {
        return owner.optional("weighting", node -> {
                    if (node instanceof Scalar word) {
                        return Optional.of(weightings.stream()
                                .filter(named -> named.keyword().equalsIgnoreCase(word.text()))
                                .findFirst()
                                .orElseThrow(() -> word.error(
                                        "unknown weighting '" + word.text() + "'",
                                        "write "
                                                + weightings.stream()
                                                        .map(WeightingRule::keyword)
                                                        .collect(Collectors.joining(", "))
                                                + ", or a formula as {by: sqrt(market_value)}"))
                                .at(word.location()));
                    }
                    Section section = Shape.WEIGHTING.read(node, problems);
                    Clause clause = new Clause(
                            section.optionalValue("id", Identifiers::id).orElse(WeightingRule.USUAL_ID),
                            section.optionalText("says"),
                            section.optionalText("source"),
                            Validity.ALWAYS,
                            section.location());
                    return section.requiredValue(
                            "by",
                            by -> new WeightingRule(
                                    "", clause, FormulaParser.formula(by, section.title(), scope, FieldType.NUMBER)));
                })
                .flatMap(read -> read);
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
                        section.optional("top", new TopReader(scope, problems, section.title())::read)
                                .flatMap(top -> top),
                        section.optional("prefer", this::prefer).flatMap(prefer -> prefer),
                        section.optionalValue("drl", this::ownRules))
                .<RuleTest>flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<RuleTest> prefer(YamlNode node) {
        Section section = Shape.PREFER.read(node, problems);
        Optional<Field> within = section.requiredValue("within", this::textColumn);
        Optional<Condition> where =
                section.requiredValue("where", text -> FormulaParser.condition(text, "the preference", scope));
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
        return section.optionalValue(key, text -> FormulaParser.condition(text, section.title(), scope));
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
        if (procedure != Cap.Procedure.SCALE_TOGETHER && section.has("scale_to")) {
            section.errorAt("scale_to", "'scale_to' is for 'procedure: scale-together'");
        }
        double scaleTo = procedure == Cap.Procedure.SCALE_TOGETHER
                ? section.requiredValue("scale_to", RuleReader::weight).orElse(0.0)
                : Double.NaN;
        return largeFrom.flatMap(
                large -> reduceTo.map(small -> new Cap.Concentration(large, small, procedure, scaleTo)));
    }

    static double weight(Scalar value) {
        double weight = value.number();
        if (weight <= 0 || weight > 1) {
            throw value.error(
                    "a weight must be above 0% and at most 100%",
                    weight > 1 && weight <= 100 ? "did you mean " + value.text() + "%?" : "");
        }
        return weight;
    }
}

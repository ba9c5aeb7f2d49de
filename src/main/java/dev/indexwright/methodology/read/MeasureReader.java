package dev.indexwright.methodology.read;

import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.LookupTable;
import dev.indexwright.formula.Measure;
import dev.indexwright.formula.Namespace;
import dev.indexwright.formula.Scope;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code measures}, each after those that it uses. */
final class MeasureReader {
    private static final Set<String> KEYWORDS =
            Set.of("if", "then", "else", "per", "where", "distinct", "ascending", "descending");
    private static final int MOST = 500;

    private final Scope scope;
    private final Problems problems;
    private final Map<String, Written> written = new LinkedHashMap<>();
    private final Map<String, Measure> read = new HashMap<>();
    private final Map<String, List<Problem>> faulty = new HashMap<>();

    private record Written(Scalar name, Scalar formula, String says, String source) {}

    private MeasureReader(Scope scope, Problems problems) {
        this.scope = scope;
        this.problems = problems;
    }

    /** The scope with the measures in it, in the order written. */
    static Scope read(Section methodology, Scope scope, Problems problems) {
        MeasureReader reader = new MeasureReader(scope, problems);
        methodology
                .list("measures", reader::written)
                .forEach(measure -> reader.written.put(measure.name().text(), measure));
        if (reader.written.size() > MOST) {
            methodology.errorAt("measures", "a methodology can have at most " + MOST + " measures");
            return scope;
        }
        reader.written.values().forEach(measure -> reader.resolve(measure, new ArrayList<>()));
        return reader.scope();
    }

    private Scope scope() {
        return scope.withMeasures(
                written.keySet().stream()
                        .flatMap(name -> Stream.ofNullable(read.get(name)))
                        .toList(),
                faulty);
    }

    private Optional<Written> written(YamlNode node) {
        Section section = Shape.MEASURE.read(node, problems);
        Optional<Scalar> name = section.requiredValue("id", value -> {
            if (KEYWORDS.contains(Identifiers.newName(value, scope))
                    || scope.fields().find(value.text()).isPresent()) {
                throw value.error("the name '" + value.text() + "' is already in use");
            }
            return value;
        });
        Optional<Scalar> formula = section.requiredValue("is", value -> value);
        return name.flatMap(known -> formula.map(
                text -> new Written(known, text, section.optionalText("says"), section.optionalText("source"))));
    }

    private void resolve(Written measure, List<String> path) {
        String name = measure.name().text();
        if (path.contains(name)) {
            List<String> circle = path.subList(path.indexOf(name), path.size());
            fail(
                    circle,
                    measure.name()
                            .error(
                                    circle.size() == 1
                                            ? "measure " + name + " is defined by itself"
                                            : "these measures are defined by each other in a circle: "
                                                    + String.join(", ", circle) + ", " + name,
                                    "write one of them from the data alone"));
        } else if (!read.containsKey(name) && !faulty.containsKey(name)) {
            path.add(name);
            FormulaParser.namesIn(measure.formula(), scope).stream()
                    .flatMap(used -> Stream.ofNullable(written.get(used)))
                    .forEach(used -> resolve(used, path));
            path.remove(path.size() - 1);
            try {
                Formula formula = FormulaParser.formula(
                        measure.formula(), "measure " + name, new WithNames(scope(), written.keySet()));
                read.put(
                        name,
                        new Measure(
                                name,
                                formula,
                                measure.says(),
                                measure.source(),
                                measure.name().location()));
            } catch (InputException e) {
                fail(List.of(name), e);
            }
        }
    }

    /** Whatever reads a faulty measure repeats its faults, so that they are reported once. */
    private void fail(List<String> names, InputException fault) {
        names.forEach(name -> faulty.putIfAbsent(name, fault.problems()));
        fault.problems().forEach(problems::add);
    }

    /** A slip for a measure that is yet to be read gets that measure as its suggestion. */
    private record WithNames(Scope scope, Set<String> measures) implements Namespace {
        @Override
        public Optional<Formula> find(String name) {
            return scope.find(name);
        }

        @Override
        public List<String> names() {
            return Stream.concat(measures.stream(), scope.names().stream())
                    .distinct()
                    .toList();
        }

        @Override
        public Optional<LookupTable> table(String name) {
            return scope.table(name);
        }

        @Override
        public Set<String> rules() {
            return scope.rules();
        }

        @Override
        public boolean yieldsInWindow(String name) {
            return !measures.contains(name) && scope.yieldsInWindow(name);
        }
    }
}

package dev.indexwright.methodology.read;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.Circles;
import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.LookupTable;
import dev.indexwright.formula.Measure;
import dev.indexwright.formula.Namespace;
import dev.indexwright.formula.Scope;
import dev.indexwright.formula.Window;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads {@code measures}, each after those that it uses. A strategy's may use each other in a circle, if it passes through a {@code lag}. */
final class MeasureReader {
    private static final Set<String> KEYWORDS =
            Set.of("if", "then", "else", "per", "where", "distinct", "ascending", "descending");
    private static final int MOST = 500;

    private final Scope scope;
    private final Problems problems;
    private final Map<String, Written> written = new LinkedHashMap<>();
    private final Map<String, Measure> read = new HashMap<>();
    private final Map<String, List<Problem>> faulty = new HashMap<>();

    private final Set<String> running = new HashSet<>();

    /** The type that was taken for a running measure which was used before it was read. */
    private final Map<String, FieldType> presumed = new HashMap<>();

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
        if (scope.isOfSeries()) {
            Map<String, Set<String>> uses = new HashMap<>();
            reader.written.forEach((name, measure) -> uses.put(name, FormulaParser.namesIn(measure.formula(), scope)));
            reader.written.keySet().stream()
                    .filter(name -> !Circles.through(name, used -> uses.getOrDefault(used, Set.of()))
                            .isEmpty())
                    .forEach(reader.running::add);
        }
        reader.written.values().forEach(measure -> reader.resolve(measure, new ArrayList<>()));
        reader.written.values().stream()
                .filter(measure -> reader.running.contains(measure.name().text()))
                .forEach(reader::checkRunning);
        return reader.scope();
    }

    private Scope scope() {
        return scope.withMeasures(
                written.keySet().stream()
                        .flatMap(name -> Stream.ofNullable(read.get(name)))
                        .toList(),
                faulty,
                running);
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
            if (!running.contains(name)) {
                failCircle(
                        measure,
                        path.subList(path.indexOf(name), path.size()),
                        "write one of them from the data alone");
            }
        } else if (!read.containsKey(name) && !faulty.containsKey(name)) {
            path.add(name);
            FormulaParser.namesIn(measure.formula(), scope).stream()
                    .flatMap(used -> Stream.ofNullable(written.get(used)))
                    .forEach(used -> resolve(used, path));
            path.remove(path.size() - 1);
            try {
                Formula formula = parse(measure);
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

    /** A running measure that is not read yet is taken as a number or, if the formula cannot be read so, as a flag or a date. */
    private Formula parse(Written measure) {
        List<String> unread = FormulaParser.namesIn(measure.formula(), scope).stream()
                .filter(name -> running.contains(name)
                        && !read.containsKey(name)
                        && !presumed.containsKey(name)
                        && !faulty.containsKey(name))
                .toList();
        Function<FieldType, Formula> reading = type -> {
            unread.forEach(name -> presumed.put(name, type));
            return FormulaParser.formula(
                    measure.formula(),
                    "measure " + measure.name().text(),
                    new WithNames(scope(), written.keySet(), presumed));
        };
        return (unread.isEmpty() ? Stream.<FieldType>of() : Stream.of(FieldType.NUMBER, FieldType.FLAG, FieldType.DATE))
                .map(type -> new Problems().attempt(() -> reading.apply(type)))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(found -> found)
                .orElseGet(() -> reading.apply(FieldType.NUMBER));
    }

    private void checkRunning(Written written) {
        String name = written.name().text();
        Measure measure = read.get(name);
        if (measure == null || faulty.containsKey(name)) {
            return;
        }
        List<String> circle = Circles.through(
                name,
                used -> Stream.ofNullable(read.get(used))
                        .flatMap(each -> each.withParts(part -> !(part instanceof Window window
                                && window.statistic() == Window.Statistic.LAG
                                && window.days() > 0)))
                        .filter(Formula.Running.class::isInstance)
                        .map(Formula::text)
                        .toList());
        if (!circle.isEmpty()) {
            failCircle(written, circle, "a measure can read only its own past, as in lag(" + name + ", 1)");
        } else if (presumed.getOrDefault(name, measure.type()) != measure.type()) {
            fail(
                    List.of(name),
                    written.name()
                            .error(
                                    "measure %s is a %s, and its past is read as a %s"
                                            .formatted(
                                                    name,
                                                    measure.type().keyword(),
                                                    requireNonNull(presumed.get(name))
                                                            .keyword()),
                                    "write it as a number, such as 1 or 0"));
        }
    }

    private void failCircle(Written measure, List<String> circle, String hint) {
        String name = measure.name().text();
        fail(
                circle,
                measure.name()
                        .error(
                                circle.size() == 1
                                        ? "measure " + name + " is defined by itself"
                                        : "these measures are defined by each other in a circle: "
                                                + String.join(", ", circle) + ", " + name,
                                hint));
    }

    /** Whatever reads a faulty measure repeats its faults, so that they are reported once. */
    private void fail(List<String> names, InputException fault) {
        names.forEach(name -> faulty.putIfAbsent(name, fault.problems()));
        fault.problems().forEach(problems::add);
    }

    /** A slip for a measure that is yet to be read gets that measure as its suggestion. */
    private record WithNames(Scope scope, Set<String> measures, Map<String, FieldType> presumed) implements Namespace {
        @Override
        public Optional<Formula> find(String name) {
            return presumed.containsKey(name) && scope.measure(name).isEmpty()
                    ? Optional.of(new Formula.Running(name, presumed.get(name)))
                    : scope.find(name);
        }

        @Override
        public boolean isOfSeries() {
            return scope.isOfSeries();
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

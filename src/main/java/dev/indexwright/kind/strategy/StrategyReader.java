package dev.indexwright.kind.strategy;

import dev.indexwright.calc.Circles;
import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.Scope;
import dev.indexwright.kind.Document;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.methodology.read.Bounds;
import dev.indexwright.methodology.read.IndexReader;
import dev.indexwright.methodology.read.InterestReader;
import dev.indexwright.methodology.read.ScheduleReader;
import dev.indexwright.methodology.read.ScopeReader;
import dev.indexwright.methodology.read.Shape;
import dev.indexwright.methodology.read.StepReader;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.ReturnType;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Inheriting;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the keys of a methodology whose kind is {@code strategy}. */
public final class StrategyReader {
    /** They stand at the top for every index, and in an index for that one. */
    public static final List<String> TERMS =
            List.of("weights", "holds", "schedule", "rebalance_when", "costs", "decimals", "rate", "rate_basis");

    public static final Shape COSTS = Shape.of("costs", "trading holding");

    private static final String TABLE = "table";
    private static final double HIGHEST_COST = 0.1;
    private static final int MOST_DECIMALS = 12;

    private final Document document;
    private final Problems problems;
    private final List<NamedSeries> components = new ArrayList<>();
    private final List<NamedSeries> named = new ArrayList<>();

    StrategyReader(Document document) {
        this.document = document;
        this.problems = document.problems();
    }

    /** Empty only if a problem was recorded. */
    Optional<StrategyFamily> read() {
        Optional<BusinessCalendar> calendar = document.calendar();
        IndexReader indices = new IndexReader(problems);
        List<Dated<Inheriting>> sections = indices.sections(document.editions(), TERMS);
        List<Listing> listings = sections.stream()
                .map(index -> indices.fundedListing(index.latest().own()))
                .toList();
        readSeries(new NamedSeriesReader(document, listings));
        Scope standard = StrategyNames.scope(named);
        Dated<Scope> scopes = document.editions()
                .map(edition -> new ScopeReader(standard, problems).scope(edition, standard.fields(), Set.of()));
        List<Strategy> strategies = IntStream.range(0, listings.size())
                .boxed()
                .flatMap(at -> strategy(listings.get(at), sections.get(at), scopes).stream())
                .toList();
        checkCircles(strategies);
        List<Clause> clauses = StepReader.read(document.editions(), List.of(StrategyFamily.Step.values()), problems);
        return calendar.map(days -> new StrategyFamily(days, strategies, clauses));
    }

    private void readSeries(NamedSeriesReader reader) {
        if (document.latest()
                .required("components", YamlNode::asMapping)
                .filter(all -> all.entries().isEmpty())
                .isPresent()) {
            document.latest().errorAt("components", "a strategy needs at least one component");
        }
        components.addAll(reader.read("components", Optional.empty()));
        named.addAll(components);
        for (NamedSeries input : reader.read("inputs", Optional.of(ReturnType.LEVEL))) {
            if (names(components).contains(input.name())) {
                problems.error(input.location(), "the name '" + input.name() + "' is already a component's");
            }
            named.add(input);
        }
    }

    private static List<String> names(List<NamedSeries> series) {
        return series.stream().map(NamedSeries::name).toList();
    }

    private String component(Scalar name) {
        if (!names(components).contains(name.text())) {
            throw name.error(
                    "'" + name.text() + "' is "
                            + (names(named).contains(name.text())
                                    ? "an input, which cannot be held"
                                    : "not a component"),
                    Suggestions.hint(name.text(), names(components)));
        }
        return name.text();
    }

    private Optional<Strategy> strategy(Listing listing, Dated<Inheriting> sections, Dated<Scope> scopes) {
        Dated<Optional<StrategyTerms>> read = sections.zip(scopes, (index, scope) -> terms(listing.id(), index, scope));
        Inheriting latest = sections.latest();
        Optional<InterestRate> rate = InterestReader.rate(latest.of("rate"), latest.of("rate_basis"), false);
        if (sections.all().stream()
                        .map(index -> index.of("holds").optional("holds", node -> node))
                        .distinct()
                        .count()
                > 1) {
            latest.of("holds").errorAt("holds", "'holds' cannot have versions; date the weights");
        }
        Optional<List<String>> holds = latest.of("holds")
                .optional(
                        "holds",
                        list -> list.asScalars().stream().map(this::component).toList());
        if (read.all().stream().anyMatch(Optional::isEmpty)
                || listing.publications().isEmpty()) {
            return Optional.empty();
        }
        Dated<StrategyTerms> terms = read.map(Optional::orElseThrow);
        Set<String> weighted = terms.all().stream()
                .flatMap(each -> (each.weights() instanceof Weights.ByComponent weights
                                ? weights.byName().keySet()
                                : holds.orElse(names(components)))
                        .stream())
                .collect(Collectors.toSet());
        if (holds.isPresent() && !holds.get().containsAll(weighted)) {
            latest.of("holds")
                    .errorAt("holds", "index " + listing.id() + " has weights for components that 'holds' leaves out");
        }
        List<NamedSeries> held = components.stream()
                .filter(each -> weighted.contains(each.name()))
                .toList();
        if (held.isEmpty() && !components.isEmpty()) {
            latest.own().error("index " + listing.id() + " holds no component");
        }
        Set<String> inFormulas = terms.all().stream()
                .flatMap(each -> each.formulas().stream())
                .flatMap(Formula::withParts)
                .filter(StrategyNames::isSeries)
                .map(Formula::text)
                .collect(Collectors.toSet());
        return Optional.of(new Strategy(
                listing,
                held,
                Stream.concat(held.stream(), named.stream().filter(each -> inFormulas.contains(each.name())))
                        .distinct()
                        .toList(),
                rate,
                terms));
    }

    private Optional<StrategyTerms> terms(String id, Inheriting index, Scope scope) {
        Section owner = index.of("weights");
        Optional<Weights> weights = owner.has("weights")
                ? owner.optional("weights", node -> weights(node, id, scope))
                : Optional.of(new Weights.FromTable());
        Section scheduled = index.of("schedule");
        Optional<Schedule> schedule = !scheduled.has("schedule")
                        && weights.filter(Weights.FromTable.class::isInstance).isPresent()
                ? Optional.of(Schedule.NEVER)
                : scheduled.required("schedule", this::schedule);
        Optional<Condition> when = index.of("rebalance_when")
                .optionalValue("rebalance_when", text -> FormulaParser.condition(text, "rebalance_when", scope));
        StrategyTerms.Costs costs = index.of("costs")
                .optional("costs", node -> {
                    Section section = COSTS.read(node, problems);
                    return new StrategyTerms.Costs(
                            section.optional("trading", this::cost).orElse(Map.of()),
                            section.optional("holding", this::cost).orElse(Map.of()));
                })
                .orElse(new StrategyTerms.Costs(Map.of(), Map.of()));
        OptionalInt decimals = index.of("decimals")
                .optionalValue("decimals", value -> OptionalInt.of(value.wholeNumber(0, MOST_DECIMALS)))
                .orElse(OptionalInt.empty());
        Location place = owner.optional("weights", YamlNode::location).orElse(owner.location());
        Optional<StrategyTerms> terms = weights.flatMap(
                known -> schedule.map(days -> new StrategyTerms(scope, known, place, days, when, costs, decimals)));
        terms.ifPresent(known -> check(known, index));
        return terms;
    }

    private Weights weights(YamlNode node, String index, Scope scope) {
        if (node instanceof Scalar text) {
            return text.text().equals(TABLE) && !scope.names().contains(TABLE)
                    ? new Weights.FromTable()
                    : new Weights.ForAll(
                            FormulaParser.formula(text.asScalar(), "the weights of " + index, scope, FieldType.NUMBER));
        }
        Problems faults = new Problems();
        Map<String, Formula> formulas = new LinkedHashMap<>();
        node.asMapping()
                .entries()
                .forEach(entry -> faults.check(() -> formulas.put(
                        component(entry.key()),
                        FormulaParser.formula(
                                entry.value().asScalar(), "the weight of " + entry.name(), scope, FieldType.NUMBER))));
        faults.throwIfErrors();
        node.asMapping().entries().stream()
                .filter(entry -> formulas.get(entry.name()) instanceof Formula.Constant number
                        && WeightsTable.looksLikePercent(number.value())
                        && !number.text().endsWith("%"))
                .forEach(entry -> problems.warning(
                        entry.value().location(),
                        "this weight is " + entry.value().asScalar().text() + " times the index",
                        "did you mean " + entry.value().asScalar().text() + "%?"));
        return new Weights.ByComponent(formulas);
    }

    private Schedule schedule(YamlNode node) {
        Stream.of("pricing", "select_in")
                .flatMap(key -> node.asMapping().entry(key).stream())
                .forEach(entry -> problems.error(
                        entry.key().location(),
                        "'" + entry.name() + "' is for an index that selects securities",
                        "a strategy sets its weights at the prices of the rebalancing's close"));
        return ScheduleReader.read(node, problems);
    }

    /** One figure for every component, or one for each that is named. */
    private Map<String, Double> cost(YamlNode node) {
        Function<YamlNode, Double> figure =
                value -> value.asScalar().number() == 0 ? 0 : Bounds.between(value.asScalar(), HIGHEST_COST, "a cost");
        return node instanceof Mapping each
                ? each.entries().stream()
                        .collect(
                                Collectors.toMap(entry -> component(entry.key()), entry -> figure.apply(entry.value())))
                : components.stream().collect(Collectors.toMap(NamedSeries::name, any -> figure.apply(node)));
    }

    private void check(StrategyTerms terms, Inheriting index) {
        terms.reachedFrom(terms.weights().formulas()).stream()
                .flatMap(Formula::withParts)
                .filter(part ->
                        StrategyNames.is(part, StrategyNames.TARGET) || StrategyNames.is(part, StrategyNames.DRIFT))
                .findFirst()
                .ifPresent(part -> problems.error(
                        terms.weightsAt(),
                        "the weights cannot read '" + part.text() + "', which is worked out from them",
                        "it is for rebalance_when"));
        terms.rebalanceWhen()
                .filter(terms::variesByComponent)
                .ifPresent(when -> index.of("rebalance_when")
                        .errorAt(
                                "rebalance_when",
                                "rebalance_when must have one answer for the whole index; write it like any("
                                        + when.text() + ")"));
    }

    private void checkCircles(List<Strategy> strategies) {
        Map<String, List<String>> reads = new HashMap<>();
        strategies.forEach(index -> reads.put(index.id(), index.siblings()));
        for (Strategy index : strategies) {
            List<String> circle = Circles.through(index.id(), id -> reads.getOrDefault(id, List.of()));
            if (!circle.isEmpty()) {
                String next = circle.get(1 % circle.size());
                problems.error(
                        index.reads().stream()
                                .filter(series -> series.sibling().equals(next))
                                .findFirst()
                                .orElseThrow()
                                .location(),
                        "these indices read each other in a circle, so no day can be calculated: "
                                + String.join(" reads ", circle) + " reads " + index.id(),
                        "where one formula gives all the weights, 'holds' says which components an index has");
                return;
            }
        }
    }
}

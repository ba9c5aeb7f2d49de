package dev.indexwright.methodology.read;

import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Measure;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.FormulaUse;
import dev.indexwright.methodology.Rule;
import dev.indexwright.problem.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that whatever a formula asks of the index can be known when the formula is read. */
final class RuleReferences {
    private final Edition edition;
    private final Problems problems;
    private final Set<Rule> sound = Collections.newSetFromMap(new IdentityHashMap<>());

    private record Owned(Rule rule, int owner) {}

    private RuleReferences(Edition edition, Problems problems) {
        this.edition = edition;
        this.problems = problems;
    }

    static void check(Edition edition, Problems problems) {
        RuleReferences references = new RuleReferences(edition, problems);
        edition.allUses().forEach(references::check);
        IntStream.range(Edition.FAMILY, edition.indices().size())
                .forEach(owner -> edition.rulesOf(owner)
                        .forEach(rule -> references.follow(new Owned(rule, owner), new ArrayList<>())));
    }

    private void check(FormulaUse use) {
        if (!use.weighs() && use.formula().needs().has(Dependence.SELECTION)) {
            String through = use.formula()
                    .withParts()
                    .filter(part -> part instanceof Measure && part.needs().has(Dependence.SELECTION))
                    .findFirst()
                    .map(measure -> ", through the measure " + measure.text())
                    .orElse("");
            problems.error(
                    use.clause().location(),
                    "rule " + use.clause().id() + " reads 'selected'" + through
                            + ", which is not known until the rules have chosen",
                    "'selected' is for weighting and caps; in a rule, write passes('a', 'b') or is_member");
        }
        use.formula()
                .withParts()
                .flatMap(part -> part instanceof Formula.Passes passes ? passes.rules().stream() : Stream.empty())
                .filter(id -> find(id, use.owner()).isEmpty()
                        && edition.allRules()
                                .anyMatch(rule -> rule.clause().id().equals(id)))
                .forEach(id -> problems.error(
                        use.clause().location(),
                        "%s reads passes('%s'), and that rule belongs to %s index"
                                .formatted(use.clause().id(), id, use.owner() == Edition.FAMILY ? "one" : "another"),
                        "move the rule up to the family, or move this down to that index"));
    }

    /** The owner, its parents, and then the family. */
    private IntStream owners(int owner) {
        return IntStream.concat(edition.lineage(owner), IntStream.of(Edition.FAMILY));
    }

    private Stream<Owned> obeyedBy(int owner) {
        return owners(owner)
                .boxed()
                .flatMap(each -> edition.rulesOf(each).stream().map(rule -> new Owned(rule, each)));
    }

    private Optional<Owned> find(String id, int owner) {
        return obeyedBy(owner)
                .filter(found -> found.rule().clause().id().equals(id))
                .findFirst();
    }

    private void follow(Owned current, List<Owned> path) {
        if (path.contains(current)) {
            List<Owned> circle = path.subList(path.indexOf(current), path.size());
            problems.error(
                    current.rule().clause().location(),
                    "these rules wait for each other in a circle: "
                            + Stream.concat(circle.stream(), Stream.of(current))
                                    .map(each -> each.rule().clause().id())
                                    .collect(Collectors.joining(", ")),
                    circle.stream().anyMatch(each -> each.rule().test().compares())
                            ? "a ranking runs after all of its index's conditions, so put what follows it in a sub-index"
                            : "a rule cannot read its own verdict through passes(..)");
            circle.forEach(each -> sound.add(each.rule()));
        } else if (!sound.contains(current.rule())) {
            path.add(current);
            waitsFor(current).forEach(next -> follow(next, path));
            path.remove(path.size() - 1);
            sound.add(current.rule());
        }
    }

    private Stream<Owned> waitsFor(Owned current) {
        List<Rule> siblings = edition.rulesOf(current.owner());
        Stream<Owned> named = current.rule()
                .formulas()
                .flatMap(formula -> formula.needs().rules().stream())
                .sorted()
                .flatMap(id -> find(id, current.owner()).stream());
        Stream<Owned> earlier = obeyedBy(current.owner())
                .filter(other -> current.rule().test().compares()
                        && (other.owner() != current.owner()
                                || !other.rule().test().compares()
                                || siblings.indexOf(other.rule()) < siblings.indexOf(current.rule())));
        return Stream.concat(named, earlier);
    }
}

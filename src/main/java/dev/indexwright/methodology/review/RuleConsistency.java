package dev.indexwright.methodology.review;

import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Rule;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.problem.Problems;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of a family's rules that contradict each other or their own words, or can never apply. */
public final class RuleConsistency {

    /** A rule, and what a bond must be to pass it. */
    private record Hurdle(Clause clause, Condition passes) {
        Condition fails() {
            return new Condition.Not("", passes);
        }
    }

    private final Problems problems;

    private RuleConsistency(Problems problems) {
        this.problems = problems;
    }

    public static void check(Dated<Edition> editions, Problems problems) {
        RuleConsistency review = new RuleConsistency(problems);
        LocalDate first = Collections.min(editions.latest().indices().stream()
                .map(index -> index.history().firstValueDate())
                .toList());
        editions.all().stream()
                .flatMap(Edition::allClauses)
                .filter(clause -> clause.validity().until().isBefore(first.minusYears(1)))
                .forEach(
                        clause -> review.warn(clause, "can never apply: it ends before any index starts, on " + first));
        for (Edition edition : editions.all()) {
            WordsAgainstTests words = new WordsAgainstTests(problems);
            IntStream.range(Edition.FAMILY, edition.indices().size())
                    .forEach(owner -> edition.rulesOf(owner).forEach(words::check));
            edition.allCaps().forEach(words::check);
            List<Hurdle> common = review.add(List.of(), edition.rules(), "every index");
            List<List<Hurdle>> chains = new ArrayList<>();
            for (IndexDefinition index : edition.indices()) {
                int parent = edition.parentOf(chains.size());
                chains.add(review.add(parent < 0 ? common : chains.get(parent), index.rules(), "index " + index.id()));
                review.checkCaps(edition.capsOn(index));
            }
        }
    }

    /** Returns the inherited rules and those of these that are sound, so that one fault gets one warning. */
    private List<Hurdle> add(List<Hurdle> inherited, List<Rule> rules, String owner) {
        List<Hurdle> chain = new ArrayList<>(inherited);
        for (Hurdle hurdle :
                rules.stream().flatMap(rule -> hurdle(rule).stream()).toList()) {
            if (!Possibility.exists(List.of(hurdle.passes()))) {
                warn(hurdle.clause(), "can never be passed, so " + owner + " would be empty");
            } else if (!Possibility.exists(List.of(hurdle.fails()))) {
                warn(hurdle.clause(), "can never apply: no bond could fail it");
            } else if (!allows(related(chain, hurdle), hurdle.passes())) {
                warn(
                        hurdle.clause(),
                        "contradicts " + culprits(chain, hurdle, hurdle.passes())
                                + ": no bond can pass them together, so " + owner + " would be empty");
            } else {
                checkIsNeeded(chain, hurdle);
                chain.add(hurdle);
            }
        }
        return chain;
    }

    /** A rule that cites a source repeats what its document repeats, which is no mistake. */
    private void checkIsNeeded(List<Hurdle> chain, Hurdle hurdle) {
        if (hurdle.clause().source().isEmpty() && !allows(related(chain, hurdle), hurdle.fails())) {
            warn(
                    hurdle.clause(),
                    "can never apply: any bond that fails it is already out by "
                            + culprits(chain, hurdle, hurdle.fails()));
        }
    }

    private static Optional<Hurdle> hurdle(Rule rule) {
        Optional<Condition> passes = Optional.empty();
        if (rule.test() instanceof RuleTest.Require require) {
            passes = Optional.of(require.condition());
        } else if (rule.test() instanceof RuleTest.Exclude exclude) {
            passes = Optional.of(new Condition.Not("", exclude.condition()));
        }
        Condition unless = rule.unless();
        return passes.map(test ->
                new Hurdle(rule.clause(), unless == null ? test : new Condition.Any("", List.of(test, unless))));
    }

    /** The rules that read a value that this one reads, or that such a rule does. */
    private static List<Hurdle> related(List<Hurdle> chain, Hurdle hurdle) {
        Set<Formula> subjects =
                hurdle.passes().checks().map(Condition.Check::subject).collect(Collectors.toCollection(HashSet::new));
        List<Hurdle> related = List.of();
        for (int before = -1; related.size() > before; ) {
            before = related.size();
            related = chain.stream()
                    .filter(other -> other.passes()
                            .checks()
                            .map(Condition.Check::subject)
                            .anyMatch(subjects::contains))
                    .toList();
            related.forEach(other ->
                    other.passes().checks().map(Condition.Check::subject).forEach(subjects::add));
        }
        return related;
    }

    private static boolean allows(List<Hurdle> hurdles, Condition wanted) {
        return Possibility.exists(
                Stream.concat(Stream.of(wanted), hurdles.stream().map(Hurdle::passes))
                        .toList());
    }

    /** The fewest rules that between them rule the condition out. */
    private static String culprits(List<Hurdle> chain, Hurdle hurdle, Condition wanted) {
        List<Hurdle> needed = related(chain, hurdle);
        for (Hurdle suspect : related(chain, hurdle)) {
            List<Hurdle> without =
                    needed.stream().filter(other -> !other.equals(suspect)).toList();
            needed = allows(without, wanted) ? needed : without;
        }
        return needed.stream()
                .map(other ->
                        "rule " + other.clause().id() + " (" + other.clause().location() + ")")
                .collect(Collectors.joining(" and "));
    }

    private void checkCaps(List<Cap> caps) {
        for (Cap cap : caps) {
            if (cap.fixedLimit().isEmpty() || cap.hasFloor()) {
                continue;
            }
            double limit = cap.fixedLimit().orElseThrow();
            if (limit >= 1) {
                warn(cap.clause(), "can never apply: nothing can weigh more than 100%");
            }
            caps.stream()
                    .filter(other ->
                            cap.concentration() == null && other.concentration() == null && other.unless() == null)
                    .filter(other -> other.groupBy().equals(cap.groupBy())
                            && other.whenAbove() == 0
                            && other.fixedLimit().orElse(1) < limit)
                    .filter(other -> other.whenInfeasible() == Cap.WhenInfeasible.STOP
                            && caps.indexOf(other) < caps.indexOf(cap))
                    .findFirst()
                    .ifPresent(tighter -> warn(
                            cap.clause(), "can never apply: " + tighter.clause().id() + " is tighter"));
        }
    }

    private void warn(Clause clause, String fault) {
        problems.warning(clause.location(), "rule " + clause.id() + " " + fault, "");
    }
}

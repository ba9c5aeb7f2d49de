package dev.indexwright.acceptance.suite;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.methodology.Clause;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How the scenarios about one methodology went, rule by rule.
 *
 * @param rules those that its own file states, and not those that it only inherits
 */
public record RuleCoverage(Path file, String name, List<RuleResult> rules) {

    /** The scenarios that are tagged with one rule's id. */
    public record RuleResult(String rule, long passed, long failed) {}

    /** For each methodology that the scenarios name, and that can be read. */
    public static List<RuleCoverage> of(List<Outcome> outcomes, Map<Path, String> edits) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.scenario().methodology().stream())
                .distinct()
                .flatMap(file -> new Problems()
                                .attempt(() -> of(file, MethodologyReader.read(SourceText.read(file), edits), outcomes))
                                .stream())
                .toList();
    }

    private static RuleCoverage of(Path file, Definition methodology, List<Outcome> all) {
        List<Outcome> outcomes =
                all.stream().filter(outcome -> outcome.scenario().isAbout(file)).toList();
        return new RuleCoverage(
                file,
                SourceText.read(file).stem(),
                methodology
                        .family()
                        .allClauses()
                        .filter(clause -> clause.location()
                                .file()
                                .equals(methodology.files().get(0).name()))
                        .map(Clause::id)
                        .distinct()
                        .map(id -> new RuleResult(id, count(outcomes, id, true), count(outcomes, id, false)))
                        .toList());
    }

    private static long count(List<Outcome> outcomes, String rule, boolean passed) {
        return outcomes.stream()
                .filter(outcome ->
                        outcome.passed() == passed && outcome.scenario().tags().contains(rule))
                .count();
    }

    public List<String> rulesWithoutScenario() {
        return rules.stream()
                .filter(rule -> rule.passed() + rule.failed() == 0)
                .map(RuleResult::rule)
                .toList();
    }
}

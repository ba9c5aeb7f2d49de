package dev.indexwright.web.work;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.acceptance.suite.Features;
import dev.indexwright.acceptance.suite.Outcome;
import dev.indexwright.acceptance.suite.Scenario;
import dev.indexwright.acceptance.suite.SuiteResult;
import dev.indexwright.methodology.Clause;
import dev.indexwright.result.RunListener;
import dev.indexwright.web.project.Draft;
import dev.indexwright.web.project.MethodologyFiles;
import dev.indexwright.web.project.Project;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/** Runs the project's scenarios against a draft. They invent their own data, so they need not wait for a run. */
public final class Proofs implements AutoCloseable {

    private static final int KEPT = 8;

    private final Project project;
    private final MethodologyFiles files;
    private final Jobs jobs;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final RecentItems<Proof> proofs = new RecentItems<>("finished test", KEPT);

    /** What came of the scenarios that name one methodology. */
    public record Proof(
            long passed,
            long failed,
            List<RuleResult> rules,

            @JsonPropertyDescription("Those that are tagged with no rule's id.")
            List<ScenarioResult> others) {}

    /** A rule, and the scenarios that are tagged with its id. */
    public record RuleResult(
            String rule,
            String says,
            @JsonPropertyDescription("Its file and line.") String definedAt,
            List<ScenarioResult> scenarios) {}

    /** One scenario, or one row of an outline. */
    public record ScenarioResult(
            String name,
            String file,
            int line,
            boolean passed,

            @JsonPropertyDescription("The step that failed, with what was expected and found.")
            String explanation) {}

    public Proofs(Project project, MethodologyFiles files, Jobs jobs) {
        this.project = project;
        this.files = files;
        this.jobs = jobs;
    }

    public Job.Status start(Draft.Request asked) {
        Draft draft = Draft.of(files, asked);
        return jobs.start(thread, proofs, listener -> prove(draft, listener));
    }

    public Proof result(Jobs.Id id) {
        return proofs.get(id.id());
    }

    static List<Scenario> scenarios(Project project) {
        return project.entries().stream()
                .filter(entry -> Project.hasExtension(entry, "feature"))
                .flatMap(feature -> Features.in(feature).stream())
                .toList();
    }

    private Proof prove(Draft draft, RunListener listener) {
        Map<String, Clause> rules = new LinkedHashMap<>();
        draft.definition()
                .family()
                .allClauses()
                .forEach(clause -> rules.merge(clause.id(), clause, Proofs::laterVersion));
        List<Scenario> scenarios = scenarios(project).stream()
                .filter(scenario -> scenario.isAbout(draft.file()))
                .toList();
        List<Outcome> outcomes = scenarios.isEmpty()
                ? List.of()
                : SuiteResult.of(scenarios, draft.edits(), false, listener).outcomes();
        long passed = outcomes.stream().filter(Outcome::passed).count();
        return new Proof(
                passed,
                outcomes.size() - passed,
                rules.values().stream()
                        .map(rule -> new RuleResult(
                                rule.id(),
                                rule.says(),
                                rule.location().toString(),
                                tagged(outcomes, tags -> tags.contains(rule.id()))))
                        .toList(),
                tagged(outcomes, tags -> Collections.disjoint(tags, rules.keySet())));
    }

    /** Several indices may each have a rule of the same id, and then the first stands for them. */
    private static Clause laterVersion(Clause one, Clause other) {
        return other.validity().after().isAfter(one.validity().after()) ? other : one;
    }

    private List<ScenarioResult> tagged(List<Outcome> outcomes, Predicate<Set<String>> tags) {
        return outcomes.stream()
                .filter(outcome -> tags.test(outcome.scenario().tags()))
                .map(outcome -> new ScenarioResult(
                        outcome.scenario().name(),
                        project.relative(Path.of(outcome.scenario().location().file())),
                        outcome.scenario().location().line(),
                        outcome.passed(),
                        outcome.explanation()))
                .toList();
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}

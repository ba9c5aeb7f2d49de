package dev.indexwright.acceptance.suite;

import dev.indexwright.output.OutputFolder;
import dev.indexwright.output.Page;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.RunListener;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What came of some features.
 *
 * @param mutations none unless they were asked for, and every scenario passed
 */
public record SuiteResult(List<Outcome> outcomes, List<RuleCoverage> coverage, List<MutationRun> mutations) {

    /** The edits are texts to use in place of some methodology files'. */
    public static SuiteResult of(
            List<Scenario> scenarios, Map<Path, String> edits, boolean mutate, RunListener listener) {
        if (scenarios.isEmpty()) {
            throw new InputException("there are no scenarios to run; a feature file's name ends in .feature");
        }
        Runners runners = new Runners();
        List<Outcome> outcomes = runners.map(
                scenarios,
                (runner, scenario) -> runner.run(scenario, edits),
                done -> listener.progressed("Scenarios", done, scenarios.size()));
        List<RuleCoverage> coverage = RuleCoverage.of(outcomes, edits);
        return new SuiteResult(
                outcomes,
                coverage,
                mutate && outcomes.stream().allMatch(Outcome::passed)
                        ? coverage.stream()
                                .map(methodology -> MutationRun.of(methodology, scenarios, runners, listener))
                                .toList()
                        : List.of());
    }

    public List<Outcome> failures() {
        return outcomes.stream().filter(outcome -> !outcome.passed()).toList();
    }

    public boolean passed() {
        return failures().isEmpty()
                && mutations.stream().allMatch(run -> run.survivors().isEmpty());
    }

    public String summary() {
        return (outcomes.size() - failures().size()) + " passed, " + failures().size() + " failed";
    }

    /** In the order found. */
    public Map<String, List<Outcome>> byFile() {
        return outcomes.stream()
                .collect(Collectors.groupingBy(
                        outcome -> outcome.scenario().location().file(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Writes {@code report.html} and {@code junit.xml}. */
    public void write(Path folder) {
        try (OutputFolder out = OutputFolder.at(folder)) {
            out.write("report.html", Page.render("scenarios.jte", this));
            out.write("junit.xml", JUnitXml.of(this));
            out.commit();
        }
    }
}

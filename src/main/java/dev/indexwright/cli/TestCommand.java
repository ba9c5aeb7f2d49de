package dev.indexwright.cli;

import dev.indexwright.acceptance.suite.Features;
import dev.indexwright.acceptance.suite.MutationRun;
import dev.indexwright.acceptance.suite.Outcome;
import dev.indexwright.acceptance.suite.StepList;
import dev.indexwright.acceptance.suite.SuiteResult;
import dev.indexwright.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        description = "Run Gherkin scenarios against their methodologies, and list the rules that have none.",
        footer = {"%nExamples:", "  indexwright test", "  indexwright test features --mutate --out test-report"})
final class TestCommand extends Subcommand {

    @Parameters(
            paramLabel = "FEATURES",
            description =
                    "Feature files, folders of them, or names of shipped methodologies. Default: ./features, or else all that ship.")
    private List<String> features = new ArrayList<>();

    @Option(
            names = "--mutate",
            description = "Also disable each rule and nudge each threshold, and report what no scenario notices.")
    private boolean mutate;

    @Option(names = "--out", paramLabel = "DIR", description = "Write report.html and junit.xml here.")
    private @Nullable Path folder;

    @Option(names = "--steps", description = "Only list the steps that a scenario can use.")
    private boolean steps;

    @Override
    public Integer call() {
        if (steps) {
            StepList.all().forEach(out()::println);
            return Main.SUCCESS;
        }
        SuiteResult result;
        try (Progress progress = new Progress()) {
            result = SuiteResult.of(Features.named(features), Map.of(), mutate, progress);
        }
        for (Outcome failed : result.failures()) {
            out().println("FAILED " + failed.scenario().location() + ": "
                    + failed.scenario().name());
            out().println(failed.explanation().indent(2));
        }
        result.coverage().stream()
                .filter(methodology -> !methodology.rulesWithoutScenario().isEmpty())
                .forEach(methodology -> out().println(methodology.name() + " has no scenario for: "
                        + String.join(", ", methodology.rulesWithoutScenario())));
        result.mutations().forEach(this::print);
        if (mutate && !result.failures().isEmpty()) {
            out().println("Nothing was mutated, because every scenario must pass first.");
        }
        if (folder != null) {
            result.write(folder);
            out().println("Wrote report.html and junit.xml to " + folder);
        }
        out().println(result.summary());
        return result.passed() ? Main.SUCCESS : Main.FAILED_CHECK;
    }

    private void print(MutationRun run) {
        out().println(run.name() + ": " + Numbers.count(run.noticed(), "change") + " noticed, "
                + run.survivors().size() + " survived, " + run.equivalents().size() + " listed as equivalent");
        run.survivors().forEach(mutant -> out().println("  SURVIVED " + mutant.location() + ": " + mutant.label()));
        run.equivalents().forEach((change, reason) -> out().println("  equivalent: " + change + "\n    " + reason));
    }
}

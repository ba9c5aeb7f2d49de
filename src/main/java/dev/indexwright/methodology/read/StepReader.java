package dev.indexwright.methodology.read;

import dev.indexwright.methodology.CalculationStep;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.review.WordsAgainstTests;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Outline;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.Versions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads {@code rules} for a kind whose steps are fixed. Each rule puts one step into words, and removing it switches nothing off. */
public final class StepReader {
    private StepReader() {}

    /** Every version of each, the earliest first. */
    public static List<Clause> read(Dated<Section> editions, List<? extends CalculationStep> steps, Problems problems) {
        return editions.all().stream()
                .flatMap(edition -> read(edition, steps, problems).stream())
                .distinct()
                .toList();
    }

    private static List<Clause> read(Section methodology, List<? extends CalculationStep> steps, Problems problems) {
        List<String> ids = steps.stream().map(CalculationStep::keyword).toList();
        List<Clause> clauses = methodology.list("rules", node -> {
            Section section = new Section(
                    node, "a step of the calculation", List.of("id", "says", "source", "after", "until"), problems);
            String says = section.requiredText("says");
            return section.requiredValue("id", value -> value).map(id -> {
                Optional<String> known =
                        ids.stream().filter(id.text()::equalsIgnoreCase).findFirst();
                if (known.isEmpty()) {
                    problems.warning(
                            id.location(),
                            "rule " + id.text() + " is no step of this kind's calculation, so it has no effect",
                            Suggestions.hint(id.text(), ids));
                }
                return new Clause(
                        known.orElse(id.text()),
                        says,
                        section.optionalText("source"),
                        Versions.validity(node.asMapping()),
                        section.location());
            });
        });
        for (Clause clause : clauses) {
            new WordsAgainstTests(problems)
                    .check(
                            clause,
                            steps.stream()
                                    .filter(step -> step.keyword().equals(clause.id()))
                                    .flatMap(step -> step.tie().settings().stream())
                                    .flatMap(key -> methodology.optional(key, Outline::inline).stream())
                                    .collect(Collectors.joining("; ")));
        }
        List<? extends CalculationStep> unsaid = steps.stream()
                .filter(step -> clauses.stream().noneMatch(clause -> clause.id().equals(step.keyword())))
                .toList();
        // A methodology that describes few of the steps does not set out to describe them all.
        if (2 * unsaid.size() < steps.size()) {
            unsaid.stream()
                    .filter(step -> applies(step, methodology))
                    .forEach(step -> problems.warning(
                            methodology.location(),
                            "there is no rule " + step.keyword() + ", but that step of the calculation still applies",
                            step.tie().settings().isEmpty()
                                    ? "it cannot be switched off"
                                    : "to change it, set "
                                            + String.join(" or ", step.tie().settings())));
        }
        return clauses;
    }

    private static boolean applies(CalculationStep step, Section methodology) {
        return step.tie().settings().isEmpty() || step.tie().settings().stream().anyMatch(methodology::has);
    }
}

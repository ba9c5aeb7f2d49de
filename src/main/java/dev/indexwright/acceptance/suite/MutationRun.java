package dev.indexwright.acceptance.suite;

import dev.indexwright.Indexwright;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.RunListener;
import dev.indexwright.source.SourceText;
import dev.indexwright.yaml.YamlParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Which small changes to one methodology its scenarios notice.
 *
 * @param equivalents the changes that cannot be noticed, each with the reason that {@code equivalents.yaml} gives
 */
public record MutationRun(String name, int noticed, List<Mutant> survivors, Map<String, String> equivalents) {

    static final String EQUIVALENTS = "equivalents.yaml";

    /** The scenarios must all pass as they are. */
    static MutationRun of(RuleCoverage methodology, List<Scenario> all, Runners runners, RunListener listener) {
        Path file = methodology.file();
        List<Scenario> scenarios =
                all.stream().filter(scenario -> scenario.isAbout(file)).toList();
        List<Mutant> mutants = Mutants.of(SourceText.read(file)).stream()
                .filter(mutant -> new Problems()
                        .attempt(() -> Indexwright.load(file, Map.of(file, mutant.text())))
                        .isPresent())
                .toList();
        List<Boolean> noticed = runners.map(
                mutants,
                (runner, mutant) -> {
                    Map<Path, String> edits = Map.of(file, mutant.text());
                    return likeliestFirst(scenarios, mutant).stream()
                            .anyMatch(scenario -> !runner.run(scenario, edits).passed());
                },
                done -> listener.progressed("Changing " + methodology.name(), done, mutants.size()));
        Map<String, String> listed = listed(scenarios);
        Map<String, String> equivalents = new LinkedHashMap<>();
        List<Mutant> survivors = new ArrayList<>();
        for (int i = 0; i < mutants.size(); i++) {
            Mutant mutant = mutants.get(i);
            if (!noticed.get(i) && listed.containsKey(mutant.label())) {
                equivalents.put(mutant.label(), listed.get(mutant.label()));
            } else if (!noticed.get(i)) {
                survivors.add(mutant);
            }
        }
        return new MutationRun(methodology.name(), Collections.frequency(noticed, true), survivors, equivalents);
    }

    private static List<Scenario> likeliestFirst(List<Scenario> scenarios, Mutant mutant) {
        return scenarios.stream()
                .sorted(Comparator.comparingLong(scenario -> -mutant.owners().stream()
                        .filter(id -> scenario.tags().contains(id.replace('_', '-')) || scenario.mentions(id))
                        .count()))
                .toList();
    }

    private static Map<String, String> listed(List<Scenario> scenarios) {
        Map<String, String> listed = new HashMap<>();
        Problems problems = new Problems();
        scenarios.stream()
                .map(scenario -> scenario.folder().resolve(EQUIVALENTS))
                .distinct()
                .filter(Files::isRegularFile)
                .flatMap(file -> YamlParser.parse(SourceText.read(file), problems).entries().stream())
                .forEach(entry ->
                        listed.put(entry.name(), entry.value().asScalar().text()));
        problems.throwIfErrors();
        return listed;
    }
}

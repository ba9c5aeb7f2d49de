package dev.indexwright.acceptance.suite;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.methodology.Example;
import dev.indexwright.problem.Problems;
import dev.indexwright.run.compare.RuleChanges;
import dev.indexwright.source.SourceText;
import dev.indexwright.yaml.Outline;
import dev.indexwright.yaml.YamlParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the scenarios that a rule book shows: a methodology's own, and then those of each file that it extends. */
public final class Examples {
    private Examples() {}

    /** The scenarios of an extended file are sought among those given, and beside that file. */
    public static List<Example> of(Definition methodology, List<Scenario> scenarios) {
        List<SourceText> files = methodology.files();
        List<Example> examples = new ArrayList<>();
        about(files.get(0), scenarios.stream())
                .forEach(scenario ->
                        examples.add(new Example(scenario.name(), scenario.tags(), scenario.gherkin(), "", false)));
        // The files start with the chain of those that extend one another.
        for (int next = 1;
                next < files.size()
                        && YamlParser.parse(files.get(next - 1), new Problems()).has("extends");
                next++) {
            SourceText base = files.get(next);
            Set<String> changed = changedIds(base, methodology);
            about(base, Stream.concat(scenarios.stream(), Features.near(base.path()).stream()))
                    .forEach(scenario -> examples.add(new Example(
                            scenario.name(),
                            scenario.tags(),
                            scenario.gherkin(),
                            base.stem(),
                            !Collections.disjoint(changed, scenario.tags()))));
        }
        return examples.stream().distinct().toList();
    }

    private static Stream<Scenario> about(SourceText file, Stream<Scenario> scenarios) {
        return scenarios.filter(scenario -> scenario.isAbout(file.path()));
    }

    /** A base need not be a whole methodology, and then no scenario can have been written for it. */
    private static Set<String> changedIds(SourceText base, Definition methodology) {
        return new Problems()
                .attempt(() -> MethodologyReader.read(base)).stream()
                        .flatMap(before -> RuleChanges.between(before, methodology).stream())
                        .filter(change -> !Set.of("says", "source").contains(change.setting()))
                        .flatMap(change -> Stream.of(change.where().split(Outline.STEP, -1)))
                        .collect(Collectors.toSet());
    }
}

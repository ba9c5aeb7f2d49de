package dev.indexwright.methodology.read;

import dev.indexwright.formula.Scope;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Requirement;
import dev.indexwright.methodology.Rule;
import dev.indexwright.methodology.WeightingRule;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.ReturnType;
import dev.indexwright.source.SourceText;
import dev.indexwright.yaml.Section;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the schedule, rules, caps and indices of a family that holds securities. */
public final class EditionReader {
    /** The top-level keys that it reads, beside {@code rules}. */
    public static final List<String> KEYS =
            List.of("indices", "schedule", "fields", "tables", "measures", "weighting", "capping");

    private final List<Requirement> requirements;
    private final Problems problems;
    private final Consumer<SourceText> filesRead;

    private final List<WeightingRule> weightings;

    /** The weightings are those that the kind knows by a word. */
    public EditionReader(
            List<Requirement> requirements,
            List<WeightingRule> weightings,
            Problems problems,
            Consumer<SourceText> filesRead) {
        this.requirements = requirements;
        this.weightings = weightings;
        this.problems = problems;
        this.filesRead = filesRead;
    }

    /** Empty only if a problem was recorded. The last argument says why the kind cannot publish a return type, if it cannot. */
    public Optional<Edition> read(Section section, Scope scope, Function<ReturnType, Optional<String>> objection) {
        RuleReader ruleReader = new RuleReader(scope, weightings, problems, filesRead);
        List<Rule> rules = ruleReader.rules(section);
        List<Cap> caps = ruleReader.caps(section);
        List<IndexDefinition> indices = new IndexReader(problems).indices(section, ruleReader, objection);
        WeightingRule weighting = ruleReader.weighting(section).orElse(WeightingRule.MARKET_VALUE);
        Optional<Edition> edition = section.required("schedule", node -> ScheduleReader.read(node, problems))
                .map(schedule -> new Edition(schedule, scope, requirements, rules, caps, weighting, indices));
        edition.filter(any -> !problems.hasErrors()).ifPresent(sound -> RuleReferences.check(sound, problems));
        return edition;
    }
}

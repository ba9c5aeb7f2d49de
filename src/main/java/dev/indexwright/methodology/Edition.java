package dev.indexwright.methodology;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.Scope;
import dev.indexwright.source.SourceText;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rules of a family of indices that hold securities, as they stand between two changes.
 *
 * @param rules those that every index of the family obeys
 * @param caps those that every index obeys, each on its own weights
 */
public record Edition(
        Schedule schedule,
        Scope scope,
        List<Requirement> requirements,
        List<Rule> rules,
        List<Cap> caps,
        List<IndexDefinition> indices) {

    /** The caps on one index: the family's, then its own. */
    public List<Cap> capsOn(IndexDefinition index) {
        return Stream.concat(caps.stream(), index.caps().stream()).toList();
    }

    /** The position of an index's parent, or -1 if it has none. */
    public int parentOf(int index) {
        return indices.stream()
                .map(IndexDefinition::id)
                .toList()
                .indexOf(indices.get(index).parent());
    }

    public Stream<Rule> allRules() {
        return Stream.concat(rules.stream(), indices.stream().flatMap(index -> index.rules().stream()));
    }

    public Stream<SourceText> ownRuleFiles() {
        return allRules()
                .flatMap(rule -> rule.test() instanceof RuleTest.OwnRules own ? Stream.of(own.drl()) : Stream.empty());
    }

    public Stream<Cap> allCaps() {
        return Stream.concat(caps.stream(), indices.stream().flatMap(index -> index.caps().stream()));
    }

    public Stream<Clause> allClauses() {
        return Stream.concat(allRules().map(Rule::clause), allCaps().map(Cap::clause));
    }

    public Stream<Condition> allConditions() {
        Stream<Condition> tests = allRules().map(Rule::test).flatMap(RuleTest::conditions);
        return Stream.concat(
                tests,
                Stream.concat(allRules().map(Rule::unless), allCaps().map(Cap::unless))
                        .flatMap(Stream::ofNullable));
    }
}

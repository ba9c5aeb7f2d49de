package dev.indexwright.methodology;

import static java.util.Objects.requireNonNull;

import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Scope;
import dev.indexwright.source.SourceText;
import java.util.List;
import java.util.stream.IntStream;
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
        WeightingRule weighting,
        List<IndexDefinition> indices) {
    /** In place of an index's position, for what belongs to them all. */
    public static final int FAMILY = -1;

    /** The index, and then its parents. */
    public IntStream lineage(int index) {
        return IntStream.iterate(index, at -> at != FAMILY, this::parentOf);
    }

    /** The index's own; failing that, its nearest parent's; failing that, the family's. */
    public Schedule scheduleOf(int index) {
        return lineage(index)
                .mapToObj(at -> indices.get(at).schedule())
                .flatMap(Stream::ofNullable)
                .findFirst()
                .orElse(schedule);
    }

    /** The index itself, its nearest parent that has a weighting, or the family. */
    public int weightingOwner(int index) {
        return lineage(index)
                .filter(at -> indices.get(at).weighting() != null)
                .findFirst()
                .orElse(FAMILY);
    }

    public WeightingRule weightingOf(int index) {
        int owner = weightingOwner(index);
        return owner == FAMILY ? weighting : requireNonNull(indices.get(owner).weighting());
    }

    public List<Rule> rulesOf(int owner) {
        return owner == FAMILY ? rules : indices.get(owner).rules();
    }

    /** The formulas that bear on an index: the rules that it obeys, and then its weighting and its caps. */
    public Stream<FormulaUse> usesOf(int index) {
        Stream<FormulaUse> selecting = IntStream.concat(
                        IntStream.of(FAMILY), lineage(index).sorted())
                .boxed()
                .flatMap(owner -> rulesOf(owner).stream()
                        .flatMap(rule ->
                                rule.formulas().map(formula -> new FormulaUse(rule.clause(), formula, owner, false))));
        Stream<FormulaUse> weighing = Stream.ofNullable(weightingOf(index).by())
                .map(by -> new FormulaUse(weightingOf(index).clause(), by, weightingOwner(index), true));
        Stream<FormulaUse> capping = capsOn(indices.get(index)).stream()
                .flatMap(cap -> Stream.concat(
                                Stream.of(cap.groupBy(), cap.limit(), cap.floor()), Stream.ofNullable(cap.unless()))
                        .map(formula -> new FormulaUse(cap.clause(), formula, ownerOf(cap, index), true)));
        return Stream.of(selecting, weighing, capping).flatMap(some -> some);
    }

    /** Of one of the caps on an index. */
    public int ownerOf(Cap cap, int index) {
        return caps.contains(cap) ? FAMILY : index;
    }

    public Stream<FormulaUse> allUses() {
        return IntStream.range(0, indices.size()).boxed().flatMap(this::usesOf).distinct();
    }

    /** Every formula that can be worked out, with all that is inside it. A measure that nothing reads is still reported. */
    public Stream<Formula> allParts() {
        return Stream.concat(allUses().map(FormulaUse::formula), scope.measures().stream())
                .flatMap(Formula::withParts)
                .distinct();
    }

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
        Stream<Clause> named = Stream.concat(
                        Stream.of(weighting),
                        indices.stream().map(IndexDefinition::weighting).flatMap(Stream::ofNullable))
                .map(WeightingRule::clause)
                .filter(clause -> !clause.id().equals(WeightingRule.USUAL_ID));
        return Stream.of(allRules().map(Rule::clause), named, allCaps().map(Cap::clause))
                .flatMap(some -> some);
    }
}

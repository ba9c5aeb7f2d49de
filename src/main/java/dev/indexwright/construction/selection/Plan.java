package dev.indexwright.construction.selection;

import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Scope;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that screening depends on in one edition. While it stays equal, one {@link Screening} serves every rebalancing.
 *
 * @param criteria the family's first, then each index's, in the order in which they apply
 * @param parents each index's parent by position, or {@link Criterion#FAMILY}
 */
record Plan(List<Criterion> criteria, List<String> indexIds, List<Integer> parents, Scope scope) {

    static Plan of(Edition edition) {
        List<Criterion> criteria = new ArrayList<>(criteria(edition.rules(), edition.caps(), Criterion.FAMILY));
        edition.requirements().forEach(requirement -> criteria.add(Criterion.of(requirement)));
        List<IndexDefinition> indices = edition.indices();
        for (int index = 0; index < indices.size(); index++) {
            criteria.addAll(
                    criteria(indices.get(index).rules(), indices.get(index).caps(), index));
        }
        criteria.sort(Comparator.comparing((Criterion criterion) -> criterion.stage() == Criterion.Stage.DELETE)
                .thenComparingInt(Criterion::owner)
                .thenComparing(Criterion::stage));
        return new Plan(
                List.copyOf(criteria),
                indices.stream().map(IndexDefinition::id).toList(),
                IntStream.range(0, indices.size()).mapToObj(edition::parentOf).toList(),
                edition.scope());
    }

    private static List<Criterion> criteria(List<Rule> rules, List<Cap> caps, int owner) {
        return Stream.of(
                        Stream.of(Criterion.committee(owner)),
                        owner == Criterion.FAMILY ? Stream.<Criterion>empty() : Stream.of(Criterion.stay(owner)),
                        rules.stream().map(rule -> Criterion.of(rule, owner)),
                        caps.stream().map(cap -> Criterion.of(cap, owner)))
                .flatMap(some -> some)
                .toList();
    }

    /**
     * The positions of the criteria that an index obeys: its family's, its parents' and its own. The nearest of those that keeps its
     * members stands in place of its own rules, and of all above it.
     */
    int[] chain(int index, Set<Integer> staying) {
        Set<Integer> owners = owners(index);
        int keeper = IntStream.iterate(index, owner -> owner != Criterion.FAMILY, parents::get)
                .filter(staying::contains)
                .findFirst()
                .orElse(Criterion.FAMILY);
        Set<Integer> silent = keeper == Criterion.FAMILY ? Set.of() : owners(keeper);
        return IntStream.range(0, criteria.size())
                .filter(position -> {
                    Criterion criterion = criteria.get(position);
                    return criterion.stage() == Criterion.Stage.STAY
                            ? criterion.owner() == keeper
                            : owners.contains(criterion.owner())
                                    && !(criterion.isRule() && silent.contains(criterion.owner()));
                })
                .toArray();
    }

    /** The position of the rule that an owner means by an id: its own, a parent's or the family's. Empty if none is in force. */
    OptionalInt rule(int owner, String id) {
        Set<Integer> owners = owners(owner);
        return IntStream.range(0, criteria.size())
                .filter(position -> criteria.get(position).isRule()
                        && criteria.get(position).id().equals(id)
                        && owners.contains(criteria.get(position).owner()))
                .max();
    }

    /** The positions of the criteria in rounds. Those of a round read no verdict but those of earlier rounds. */
    Collection<List<Integer>> rounds() {
        Map<Integer, Integer> known = new HashMap<>();
        return IntStream.range(0, criteria.size())
                .boxed()
                .collect(Collectors.groupingBy(position -> round(position, known), TreeMap::new, Collectors.toList()))
                .values();
    }

    private int round(int position, Map<Integer, Integer> known) {
        Integer round = known.get(position);
        if (round == null) {
            Criterion criterion = criteria.get(position);

            IntStream named = Formula.needsOf(criterion.formulas()).rules().stream()
                    .flatMapToInt(id -> rule(criterion.owner(), id).stream())
                    .map(other -> round(other, known) + 1);
            IntStream earlier = Arrays.stream(chain(criterion.owner(), Set.of()))
                    .filter(other -> criterion.stage() == Criterion.Stage.COMPARE && other < position)
                    .map(other -> round(other, known));
            round = IntStream.concat(named, earlier).max().orElse(0);
            known.put(position, round);
        }
        return round;
    }

    /** The index, its parents and the family. */
    Set<Integer> owners(int index) {
        Set<Integer> owners = new HashSet<>(Set.of(Criterion.FAMILY));
        IntStream.iterate(index, owner -> owner != Criterion.FAMILY, parents::get)
                .forEach(owners::add);
        return owners;
    }

    /** The one index without a parent; the family, if there are several. */
    int soleTopIndex() {
        return Collections.frequency(parents, Criterion.FAMILY) == 1
                ? parents.indexOf(Criterion.FAMILY)
                : Criterion.FAMILY;
    }

    /** Empty for the family. */
    String idOf(int owner) {
        return owner == Criterion.FAMILY ? "" : indexIds.get(owner);
    }
}

package dev.indexwright.construction.selection;

import dev.indexwright.condition.Scope;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
                        rules.stream().map(rule -> Criterion.of(rule, owner)),
                        caps.stream().map(cap -> Criterion.of(cap, owner)))
                .flatMap(some -> some)
                .toList();
    }

    /** The positions of the criteria that an index obeys: its family's, its parents' and its own. */
    int[] chain(int index) {
        Set<Integer> owners = owners(index);
        return IntStream.range(0, criteria.size())
                .filter(position -> owners.contains(criteria.get(position).owner()))
                .toArray();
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

package dev.indexwright.run;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.External;
import dev.indexwright.kind.Family;
import dev.indexwright.kind.Needs;
import dev.indexwright.methodology.Listing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The families that a run has to calculate to give the indices that were asked for, each after those that it reads.
 *
 * @param shown the ids to report
 * @param externals the other methodologies, which come before all the nodes, each with only the series that are needed
 */
record IndexGraph(Set<String> shown, List<External> externals, List<Node> nodes) {
    /** A family, and the ids of its indices that are needed. */
    record Node(Family family, List<String> indices) {}

    /** With none asked for, all are. */
    static IndexGraph of(Definition definition, List<String> asked) {
        Set<String> shown = (asked.isEmpty()
                        ? definition.listings().stream()
                        : asked.stream().map(definition::listing))
                .map(Listing::id)
                .collect(Collectors.toSet());
        Set<String> needed = new HashSet<>(shown);
        List<Node> nodes = new ArrayList<>();
        for (int last = definition.families().size() - 1; last >= 0; last--) {
            Family family = definition.families().get(last);
            List<String> indices = family.listings().stream()
                    .map(Listing::id)
                    .filter(needed::contains)
                    .toList();
            if (!indices.isEmpty()) {
                needed.addAll(family.needs().indices());
                nodes.add(0, new Node(family, indices));
            }
        }
        List<String> read = Needs.of(nodes.stream().map(Node::family).toList()).levels();
        List<External> externals = definition.externals().stream()
                .map(all -> new External(
                        all.name(),
                        all.methodology(),
                        all.series().stream()
                                .filter(one -> read.contains(one.id())
                                        || shown.contains(
                                                all.qualified(one.index().id())))
                                .toList()))
                .filter(external -> !external.series().isEmpty())
                .toList();
        return new IndexGraph(shown, externals, List.copyOf(nodes));
    }

    /** The series that other methodologies give are not needed of the data. */
    Needs needs() {
        Needs all = Needs.of(nodes.stream().map(Node::family).toList());
        Set<String> calculated = externals.stream()
                .flatMap(external -> external.series().stream())
                .map(External.Wanted::id)
                .collect(Collectors.toSet());
        return new Needs(
                all.indices(),
                all.levels().stream().filter(id -> !calculated.contains(id)).toList(),
                all.rates(),
                all.optional(),
                all.factorSuffixes(),
                all.currencyWeights());
    }

    /** The business days before the run's first that its families read. */
    int daysOfHistory() {
        return nodes.stream().mapToInt(node -> node.family().daysOfHistory()).sum();
    }

    /** Empty if none of the family's indices is needed. */
    List<String> indicesOf(Family family) {
        return nodes.stream()
                .filter(node -> node.family().equals(family))
                .findFirst()
                .map(Node::indices)
                .orElse(List.of());
    }
}

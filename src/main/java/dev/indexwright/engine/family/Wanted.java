package dev.indexwright.engine.family;

import dev.indexwright.methodology.Definition;
import dev.indexwright.methodology.Formula;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Variant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a run has to calculate to give the indices that were asked for.
 *
 * @param shown the ids to report
 * @param indices the ids of the family's own indices that are needed
 * @param variants in order, each after what it is of
 */
record Wanted(Set<String> shown, List<String> indices, List<Variant> variants) {

    static Wanted of(Definition definition, List<String> asked) {
        List<Listing> all = definition.listings();
        Set<String> shown = new HashSet<>();
        (asked.isEmpty() ? all.stream() : asked.stream().map(definition::listing))
                .forEach(listing -> shown.add(listing.id()));
        Set<String> needed = new HashSet<>(shown);
        for (int last = definition.variants().size() - 1; last >= 0; last--) {
            Variant variant = definition.variants().get(last);
            if (needed.contains(variant.id()) && variant.source() instanceof Variant.Calculated source) {
                needed.add(source.index());
            }
        }
        return new Wanted(
                shown,
                definition.family().listings().stream()
                        .map(Listing::id)
                        .filter(needed::contains)
                        .toList(),
                definition.variants().stream()
                        .filter(variant -> needed.contains(variant.id()))
                        .toList());
    }

    <T extends Formula> Stream<T> formulas(Class<T> type) {
        return variants.stream()
                .map(variant -> variant.formula().latest())
                .filter(type::isInstance)
                .map(type::cast);
    }
}

package dev.indexwright.result;

import dev.indexwright.time.RebalancingDates;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One index after one rebalancing.
 *
 * @param constituents in order of id
 * @param changes additions and deletions, in order of id
 * @param measures one for each of the methodology's measures
 */
public record Composition(
        String index,
        String name,
        RebalancingDates dates,
        Funnel funnel,
        List<Constituent> constituents,
        List<Decision> changes,
        List<CapEffect> caps,
        List<MeasureColumn> measures) {
    /** Of a methodology without measures. */
    public Composition(
            String index,
            String name,
            RebalancingDates dates,
            Funnel funnel,
            List<Constituent> constituents,
            List<Decision> changes,
            List<CapEffect> caps) {
        this(index, name, dates, funnel, constituents, changes, caps, List.of());
    }

    public long count(Decision.Outcome outcome) {
        return changes.stream().filter(change -> change.outcome() == outcome).count();
    }

    /** The constituents, by falling reference weight. */
    public Stream<Constituent> largest() {
        return constituents.stream()
                .sorted(Comparator.comparingDouble(Constituent::referenceWeight).reversed());
    }

    /** The changes, with the deletions first and grouped by rule. */
    public Stream<Decision> deletionsThenAdditions() {
        return changes.stream()
                .sorted(Comparator.comparing(Decision::outcome).reversed().thenComparing(Decision::rule));
    }
}

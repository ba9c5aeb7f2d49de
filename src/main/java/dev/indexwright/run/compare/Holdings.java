package dev.indexwright.run.compare;

import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.RunListener;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps each index's bonds and weights at each rebalancing, and nothing else of its compositions. */
public final class Holdings implements RunListener {

    /** By month, since a change may move the day. */
    record Key(YearMonth month, String index) {}

    /** In order of id. */
    @SuppressWarnings("ArrayRecordComponent")
    record Held(LocalDate date, String[] ids, double[] weights) {}

    private final Map<Key, Held> held = new LinkedHashMap<>();

    @Override
    public void rebalanced(Composition composition) {
        // A bond keeps its place when its id changes.
        List<Constituent> bonds = composition.constituents().stream()
                .sorted(Comparator.comparing(Constituent::id))
                .toList();
        held.put(
                new Key(composition.dates().month(), composition.index()),
                new Held(
                        composition.dates().rebalance(),
                        bonds.stream().map(Constituent::id).toArray(String[]::new),
                        bonds.stream().mapToDouble(Constituent::weight).toArray()));
    }

    Map<Key, Held> all() {
        return held;
    }
}

package dev.indexwright.run.compare;

import static java.util.Objects.requireNonNull;

import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.RunListener;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps each index's bonds and weights at each rebalancing, and nothing else of its compositions. */
public final class Holdings implements RunListener {
    record Key(LocalDate date, String index) {}

    /** In order of id. */
    @SuppressWarnings("ArrayRecordComponent")
    record Held(LocalDate date, YearMonth month, String[] ids, double[] weights) {}

    private final Map<Key, Held> held = new LinkedHashMap<>();
    private final Map<String, Map<YearMonth, List<Key>>> byMonth = new HashMap<>();

    @Override
    public void rebalanced(Composition composition) {
        // A bond keeps its place when its id changes.
        List<Constituent> bonds = composition.constituents().stream()
                .sorted(Comparator.comparing(Constituent::id))
                .toList();
        Key key = new Key(composition.dates().rebalance(), composition.index());
        held.put(
                key,
                new Held(
                        key.date(),
                        composition.dates().month(),
                        bonds.stream().map(Constituent::id).toArray(String[]::new),
                        bonds.stream().mapToDouble(Constituent::weight).toArray()));
        byMonth.computeIfAbsent(key.index(), index -> new HashMap<>())
                .computeIfAbsent(composition.dates().month(), month -> new ArrayList<>())
                .add(key);
    }

    Map<Key, Held> all() {
        return held;
    }

    /** The rebalancing of one of these indices on the same day as another run's; failing that, its only one in a month in which that run has only one too. */
    Optional<Key> counterpart(String index, Holdings others, Key theirs) {
        YearMonth month = requireNonNull(others.held.get(theirs)).month();
        return Optional.of(new Key(theirs.date(), index))
                .filter(held::containsKey)
                .or(() -> others.only(theirs.index(), month).flatMap(one -> only(index, month)));
    }

    private Optional<Key> only(String index, YearMonth month) {
        return Optional.ofNullable(byMonth.getOrDefault(index, Map.of()).get(month))
                .filter(keys -> keys.size() == 1)
                .map(keys -> keys.get(0));
    }
}

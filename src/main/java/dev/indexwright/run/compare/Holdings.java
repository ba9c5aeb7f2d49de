package dev.indexwright.run.compare;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.ConstituentColumns;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.RunListener;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps each index's bonds and weights at each rebalancing, and nothing else of its compositions. */
public final class Holdings implements RunListener {
    record Key(LocalDate date, String index) {}

    /** In order of id. */
    @SuppressWarnings("ArrayRecordComponent")
    record Held(LocalDate date, YearMonth month, String[] ids, double[] weights) {}

    private final Map<Key, Held> held = new LinkedHashMap<>();
    private final Map<String, Map<YearMonth, List<Key>>> byMonth = new HashMap<>();

    private ConstituentColumns.@Nullable Holdings ordered;

    @Override
    public void rebalanced(Composition composition) {
        Key key = new Key(composition.dates().rebalance(), composition.index());
        held.put(key, isInOrder(composition.constituents()) ? held(composition) : inOrder(held(composition)));
        byMonth.computeIfAbsent(key.index(), index -> new HashMap<>())
                .computeIfAbsent(composition.dates().month(), month -> new ArrayList<>())
                .add(key);
    }

    private static Held held(Composition composition) {
        List<Constituent> members = composition.constituents();
        String[] ids = new String[members.size()];
        double[] weights = new double[ids.length];
        if (members instanceof ConstituentColumns columns) {
            for (int member = 0; member < ids.length; member++) {
                ids[member] = columns.holdings().id(columns.slot(member));
                weights[member] = columns.weight(member);
            }
        } else {
            Arrays.setAll(ids, member -> members.get(member).id());
            Arrays.setAll(weights, member -> members.get(member).weight());
        }
        return new Held(composition.dates().rebalance(), composition.dates().month(), ids, weights);
    }

    /** A family's indices list their members in the order of all its holdings, which is checked once. */
    private boolean isInOrder(List<Constituent> members) {
        if (!(members instanceof ConstituentColumns columns)) {
            return false;
        }
        ConstituentColumns.Holdings all = columns.holdings();
        if (!all.equals(ordered)
                && IntStream.range(1, all.size())
                        .allMatch(slot -> all.id(slot - 1).compareTo(all.id(slot)) <= 0)) {
            ordered = all;
        }
        return all.equals(ordered);
    }

    /** A bond keeps its place when its id changes. */
    private static Held inOrder(Held held) {
        String[] ids = held.ids();

        List<Integer> order = IntStream.range(0, ids.length)
                .boxed()
                .sorted(Comparator.comparing(member -> ids[member]))
                .toList();
        return new Held(
                held.date(),
                held.month(),
                order.stream().map(member -> ids[member]).toArray(String[]::new),
                order.stream().mapToDouble(member -> held.weights()[member]).toArray());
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

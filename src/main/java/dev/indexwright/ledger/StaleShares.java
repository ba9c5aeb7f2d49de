package dev.indexwright.ledger;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Works out what share of an index's bonds or components had no price of their own on a day. */
final class StaleShares {

    /** By index, and then by rebalancing. Each list is in order. */
    private final Map<String, NavigableMap<LocalDate, List<String>>> members = new LinkedHashMap<>();

    void rebalanced(String index, LocalDate day, List<String> ids) {
        members.computeIfAbsent(index, id -> new TreeMap<>())
                .put(day, ids.stream().sorted().toList());
    }

    /** For an index of series, whose components are the same on every day. */
    void madeOf(String index, List<String> components) {
        members.put(
                index,
                new TreeMap<>(Map.of(LocalDate.MIN, components.stream().sorted().toList())));
    }

    /** By index. A rebalancing day's level is that of the bonds held before it. */
    Map<String, Double> on(LocalDate day, Set<String> carried) {
        Map<String, Double> shares = new LinkedHashMap<>();
        members.forEach((index, history) -> {
            List<String> ids = Objects.requireNonNullElse(history.lowerEntry(day), history.firstEntry())
                    .getValue();
            shares.put(
                    index,
                    carried.stream()
                                    .filter(id -> Collections.binarySearch(ids, id) >= 0)
                                    .count()
                            / (double) Math.max(1, ids.size()));
        });
        return shares;
    }
}

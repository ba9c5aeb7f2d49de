package dev.indexwright.holding.report;

import dev.indexwright.result.Constituent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An index's weight by one property of its members, largest first. */
public record Breakdown(String title, List<Slice> slices) {

    /** The members that share a value. Weights are at reference-date prices. */
    public record Slice(String name, int members, double uncappedWeight, double weight) {}

    /** Empty where all the members have the same value. */
    public static Optional<Breakdown> of(
            String title, List<Constituent> members, Function<Constituent, String> property) {
        List<Slice> slices = members.stream()
                .collect(Collectors.groupingBy(property, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Slice(
                        group.getKey().isEmpty() ? "Not given" : group.getKey(),
                        group.getValue().size(),
                        group.getValue().stream()
                                .mapToDouble(Constituent::uncappedWeight)
                                .sum(),
                        group.getValue().stream()
                                .mapToDouble(Constituent::referenceWeight)
                                .sum()))
                .sorted(Comparator.comparingDouble(Slice::weight).reversed())
                .toList();
        return slices.size() > 1 ? Optional.of(new Breakdown(title, slices)) : Optional.empty();
    }
}

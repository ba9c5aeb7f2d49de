package dev.indexwright.holding.report;

import dev.indexwright.field.Rating;
import dev.indexwright.result.Constituent;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An index's weight by one property of its members. */
public record Breakdown(String title, List<Slice> slices) {

    private static final String NOT_GIVEN = "Not given";
    private static final List<Integer> YEARS = List.of(1, 3, 5, 7, 10, 15, 20, 30);

    /** The members that share a value. Weights are at reference-date prices. */
    public record Slice(String name, int members, double uncappedWeight, double weight) {}

    /** Largest first. Empty where all the members have the same value. */
    public static Optional<Breakdown> of(
            String title, List<Constituent> members, Function<Constituent, String> property) {
        return of(
                title,
                members,
                member -> property.apply(member).isEmpty() ? NOT_GIVEN : property.apply(member),
                Comparator.comparingDouble(Slice::weight).reversed());
    }

    /** By whole letter grade, best first. */
    public static Optional<Breakdown> byRating(List<Constituent> members) {
        return of(
                "rating",
                members,
                member -> member.rating().isEmpty()
                        ? "Not rated"
                        : member.rating().replaceFirst("[-+]$", ""),
                Comparator.comparingInt(slice ->
                        -Rating.parse(slice.name()).map(Rating::quality).orElse(0)));
    }

    /** By the time from a day to maturity, shortest first. */
    public static Optional<Breakdown> byMaturity(List<Constituent> members, LocalDate day) {
        List<LocalDate> ends = YEARS.stream().map(day::plusYears).toList();
        List<String> bands = Stream.of(
                        Stream.of("Under 1 year"),
                        IntStream.range(1, YEARS.size())
                                .mapToObj(band -> YEARS.get(band - 1) + " to " + YEARS.get(band) + " years"),
                        Stream.of(YEARS.get(YEARS.size() - 1) + " years and over", "Perpetual"))
                .flatMap(some -> some)
                .toList();
        return of(
                "maturity",
                members,
                member -> {
                    LocalDate maturity = member.maturity();
                    return bands.get(
                            maturity == null
                                    ? bands.size() - 1
                                    : (int) ends.stream()
                                            .filter(end -> !maturity.isBefore(end))
                                            .count());
                },
                Comparator.comparingInt(slice -> bands.indexOf(slice.name())));
    }

    private static Optional<Breakdown> of(
            String title, List<Constituent> members, Function<Constituent, String> property, Comparator<Slice> order) {
        List<Slice> slices = members.stream()
                .collect(Collectors.groupingBy(property, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Slice(
                        group.getKey(),
                        group.getValue().size(),
                        group.getValue().stream()
                                .mapToDouble(Constituent::uncappedWeight)
                                .sum(),
                        group.getValue().stream()
                                .mapToDouble(Constituent::referenceWeight)
                                .sum()))
                .sorted(order)
                .toList();
        return slices.size() > 1 ? Optional.of(new Breakdown(title, slices)) : Optional.empty();
    }

    public double largest() {
        return slices.stream().mapToDouble(Slice::weight).max().orElse(0);
    }

    /** Whether a cap has moved any slice far enough to show. */
    public boolean isCapped() {
        return slices.stream().anyMatch(slice -> Math.abs(slice.weight() - slice.uncappedWeight()) >= 5e-5);
    }
}

package dev.indexwright.run.reconcile;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.kind.DayPart;
import dev.indexwright.kind.PartsRequest;
import dev.indexwright.result.LevelExplanation;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The official index's holdings, carried from one of their lists to the next beside ours. */
final class OfficialBook {

    /** A list whose prices are so far from ours, in the middle, quotes them in another unit. */
    private static final double OTHER_UNIT = 2;

    private static final double PERCENT_FROM = 10;

    private final NavigableMap<LocalDate, Map<String, OfficialHoldings.Holding>> lists;

    /** For a security that both hold, their weight over ours. It follows whatever we do to it between rebalancings. */
    private Map<String, Double> ratios = new HashMap<>();

    /** The weights of those that only they hold. */
    private Map<String, Double> theirsOnly = new HashMap<>();

    private Set<String> oursOnly = Set.of();
    private Map<String, OfficialReturn.Difference> differences = Map.of();
    private LocalDate upTo = LocalDate.MIN;

    /** One security's place in the official index on one day. */
    record Position(double weight, OfficialReturn earned) {}

    OfficialBook(NavigableMap<LocalDate, Map<String, OfficialHoldings.Holding>> lists) {
        this.lists = lists;
    }

    boolean reaches(LocalDate day) {
        return !lists.firstKey().isAfter(day.plusDays(1));
    }

    Set<String> ids(LocalDate day) {
        return Stream.of(lists.lowerEntry(day), lists.floorEntry(day), lists.higherEntry(day))
                .filter(Objects::nonNull)
                .flatMap(list -> list.getValue().keySet().stream())
                .collect(Collectors.toSet());
    }

    private static boolean opens(Map<String, OfficialHoldings.Holding> list) {
        return list.values().stream().anyMatch(holding -> holding.unit() == OfficialHoldings.Size.OPENING_WEIGHT);
    }

    /** What they held and earned on the day; empty if we have rebalanced since their last list. */
    Optional<Map<String, Position>> on(PartsRequest.Day day) {
        Map<String, DayPart> parts = new HashMap<>();
        Stream.concat(day.others().stream(), day.held().stream()).forEach(part -> parts.put(part.id(), part));
        Map<String, OfficialHoldings.Holding> today = lists.getOrDefault(day.date(), Map.of());
        // A list that is dated on a closed day is of the close before it.
        Optional<Map<String, OfficialHoldings.Holding>> opening = opens(today)
                ? Optional.of(today)
                : Optional.ofNullable(lists.subMap(day.previous(), true, day.date(), false)
                                .lastEntry())
                        .map(Map.Entry::getValue)
                        .filter(list -> !opens(list))
                        .map(list -> atTheOpen(list, day));
        Map<String, OfficialReturn.Difference> before = opening.filter(list -> !opens(list))
                .map(list -> openingDifferences(list, parts))
                .orElse(differences);
        opening.ifPresent(list -> start(list, day, parts, before));
        differences = differences(today, parts);
        if (opening.isEmpty() && (!upTo.equals(day.previous()) || day.setOn().equals(day.previous()))) {
            return Optional.empty();
        }
        upTo = day.date();
        Map<String, Double> weights = new TreeMap<>(theirsOnly);
        day.held().stream()
                .filter(part -> !oursOnly.contains(part.id()) && part.weight() != 0)
                .forEach(part ->
                        weights.merge(part.id(), part.weight() * ratios.getOrDefault(part.id(), 1.0), Double::sum));
        double total = isFullyInvested(day)
                ? weights.values().stream().mapToDouble(weight -> weight).sum()
                : 1;
        Map<String, Position> positions = new TreeMap<>();
        weights.forEach((id, weight) -> positions.put(
                id,
                new Position(
                        total == 0 ? 0 : weight / total,
                        earned(id, Optional.ofNullable(parts.get(id)), before, opening.orElse(Map.of()), today))));
        drift(day, positions, parts);
        return Optional.of(positions);
    }

    /** A list is of a close. They are taken to make the same changes overnight as we do. */
    private static Map<String, OfficialHoldings.Holding> atTheOpen(
            Map<String, OfficialHoldings.Holding> list, PartsRequest.Day day) {
        Map<String, OfficialHoldings.Holding> changed = new HashMap<>(list);
        day.overnight()
                .forEach((id, change) -> changed.computeIfPresent(
                        id,
                        (same, row) -> Double.isInfinite(change.quantity())
                                ? row
                                : change.quantity() == 0 ? null : row.after(change)));
        return changed;
    }

    private static boolean isFullyInvested(PartsRequest.Day day) {
        return Math.abs(day.held().stream().mapToDouble(DayPart::weight).sum() - 1) < 1e-9;
    }

    private OfficialReturn earned(
            String id,
            Optional<DayPart> ours,
            Map<String, OfficialReturn.Difference> before,
            Map<String, OfficialHoldings.Holding> opening,
            Map<String, OfficialHoldings.Holding> today) {
        Optional<OfficialHoldings.Holding> row = Optional.ofNullable(today.get(id));
        return row.flatMap(stated -> OfficialReturn.stated(
                        stated, ours.map(DayPart::currencyGrowth).orElse(1.0)))
                .or(() -> ours.map(part -> OfficialReturn.of(
                        part,
                        before.getOrDefault(id, OfficialReturn.Difference.NONE),
                        differences.getOrDefault(id, OfficialReturn.Difference.NONE))))
                .or(() -> row.filter(any -> opening.containsKey(id))
                        .map(now -> OfficialReturn.between(requireNonNull(opening.get(id)), now)))
                .orElse(OfficialReturn.UNKNOWN);
    }

    /** A security that joins at the close, or on the first day, has not been seen at that close. */
    private Map<String, OfficialReturn.Difference> openingDifferences(
            Map<String, OfficialHoldings.Holding> list, Map<String, DayPart> parts) {
        Map<String, OfficialReturn.Difference> known = new HashMap<>(differences);
        Map<String, OfficialReturn.Difference> all = new HashMap<>();
        list.forEach((id, row) -> Optional.ofNullable(parts.get(id))
                .filter(part -> row.price() > 0 && part.previousPrice() > 0)
                .ifPresent(
                        part -> all.put(id, new OfficialReturn.Difference(row.price() / part.previousPrice(), 0, 1))));
        inOurUnit(all).forEach(known::putIfAbsent);
        return known;
    }

    private static Map<String, OfficialReturn.Difference> differences(
            Map<String, OfficialHoldings.Holding> list, Map<String, DayPart> parts) {
        Map<String, OfficialReturn.Difference> all = new HashMap<>();
        list.forEach((id, row) -> Optional.ofNullable(parts.get(id))
                .ifPresent(part -> all.put(id, OfficialReturn.Difference.of(part, row))));
        return inOurUnit(all);
    }

    private static Map<String, OfficialReturn.Difference> inOurUnit(Map<String, OfficialReturn.Difference> all) {
        return all.size() > 2
                        && Math.abs(Math.log(PeerMoves.median(all.values().stream()
                                        .mapToDouble(OfficialReturn.Difference::price)
                                        .toArray())))
                                > Math.log(OTHER_UNIT)
                ? Map.of()
                : all;
    }

    private void start(
            Map<String, OfficialHoldings.Holding> list,
            PartsRequest.Day day,
            Map<String, DayPart> parts,
            Map<String, OfficialReturn.Difference> before) {
        Map<String, Double> sizes = new HashMap<>();
        list.forEach((id, row) -> sizes.put(
                id,
                size(
                        row,
                        Optional.ofNullable(parts.get(id)),
                        before.getOrDefault(id, OfficialReturn.Difference.NONE))));
        Set<String> joined = day.overnight().keySet().stream()
                .filter(id -> !sizes.containsKey(id)
                        && Double.isInfinite(day.overnight()
                                .getOrDefault(id, PartsRequest.Change.NONE)
                                .quantity()))
                .collect(Collectors.toSet());
        double total = sizes.values().stream().mapToDouble(size -> size).sum()
                / (1
                        - day.held().stream()
                                .filter(part -> joined.contains(part.id()))
                                .mapToDouble(DayPart::weight)
                                .sum());
        double scale = isFullyInvested(day)
                ? total
                : sizes.values().stream().mapToDouble(Math::abs).sum() > PERCENT_FROM ? 100 : 1;
        Map<String, Double> ours = day.held().stream()
                .filter(part -> part.weight() != 0)
                .collect(Collectors.toMap(DayPart::id, DayPart::weight, Double::sum));
        ratios = new HashMap<>();
        theirsOnly = new HashMap<>();
        sizes.forEach((id, size) -> {
            if (ours.containsKey(id)) {
                ratios.put(id, size / scale / ours.getOrDefault(id, 1.0));
            } else if ((size != 0 || Objects.requireNonNull(list.get(id)).unit() == OfficialHoldings.Size.NONE)
                    && (isFullyInvested(day) || !id.equalsIgnoreCase("cash"))) {
                theirsOnly.put(id, size / scale);
            }
        });
        oursOnly = ours.keySet().stream()
                .filter(id -> !sizes.containsKey(id)
                        && !joined.contains(id)
                        && !id.startsWith(LevelExplanation.Contribution.CASH))
                .collect(Collectors.toSet());
    }

    /** A quantity is valued at their previous close, as far as that is known. A bare list takes our weights. */
    private static double size(OfficialHoldings.Holding row, Optional<DayPart> ours, OfficialReturn.Difference before) {
        return switch (row.unit()) {
            case NONE -> ours.map(DayPart::weight).orElse(0.0);
            case QUANTITY ->
                row.size()
                        * ours.filter(part -> part.perPoint() != 0)
                                .map(part -> before.start(part) * before.rate() * part.previousRate() / part.perPoint())
                                .orElse(row.price() > 0 ? row.price() : 0);
            default -> row.size();
        };
    }

    /** What a security pays out leaves it, and goes back into the whole index. */
    private void drift(PartsRequest.Day day, Map<String, Position> positions, Map<String, DayPart> parts) {
        double ourGrowth = 1
                + day.held().stream()
                        .mapToDouble(
                                part -> part.weight() * (growth(part.earned(), part.currencyGrowth(), part.paid()) - 1))
                        .sum();
        positions.forEach((id, position) -> {
            Optional<DayPart> ours = Optional.ofNullable(parts.get(id));
            double paid = ours.map(DayPart::paid).orElse(0.0);
            double theirs = growth(position.earned().earned(), position.earned().currencyGrowth(), paid);
            theirsOnly.computeIfPresent(
                    id,
                    (same, weight) ->
                            ours.filter(part -> Double.isNaN(part.price())).isPresent()
                                    ? 0
                                    : weight * theirs / ourGrowth);
            ours.map(part -> growth(part.earned(), part.currencyGrowth(), paid))
                    .filter(growth -> growth > 0)
                    .ifPresent(growth -> ratios.computeIfPresent(id, (same, ratio) -> ratio * theirs / growth));
        });
    }

    private static double growth(ReturnParts earned, double currency, double paid) {
        return (1 + earned.total() - paid) * currency;
    }
}

package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.BaseDate;
import dev.indexwright.kind.Chain;
import dev.indexwright.kind.Journal;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Chains one index's daily returns into its total, price and interest levels, in each currency that it publishes. */
final class IndexLevels {

    private static final List<ReturnType> TYPES = List.of(ReturnType.TOTAL, ReturnType.PRICE, ReturnType.INTEREST);

    /** Interest and price returns that sum to a total loss can miss it by a rounding error. */
    private static final double TOTAL_LOSS = 1e-14;

    /** A variant that resumes reads its underlying's recent levels, back to the month's end before. */
    private static final int RECENT_DAYS = 45;

    private final IndexDefinition index;
    private final LocalDate firstDay;
    private final BaseDate base;
    private final boolean scales;
    private final NavigableMap<LocalDate, List<ReturnParts>> returns = new TreeMap<>();

    private final Optional<Anchor> anchor;

    /** An index's levels at a close, from which a later run chains without reading the returns before it. */
    record Anchor(String index, LocalDate day, List<Chain.Level> levels) {}

    /** A run that resumes works out the returns after a day, and takes the earlier ones from the journal. */
    record Resumption(Optional<Anchor> anchor, LocalDate day) {}

    IndexLevels(IndexDefinition index, Timeline timeline, Journal journal, Optional<Resumption> resumed) {
        this.anchor = resumed.flatMap(Resumption::anchor);
        this.index = index;
        this.firstDay = timeline.firstValueDay(index);
        this.base = new BaseDate(
                index.id(),
                timeline.closeOf(index.history().baseDate()),
                index.history().baseValue());
        this.scales = journal.mayScaleTo(base.day());
        resumed.ifPresent(from -> returns.putAll(
                journal.earlierReturns(index.id(), anchor.map(Anchor::day).orElse(LocalDate.MIN), from.day())));
    }

    /** Marks a day on which the index holds bonds at the close, in case it is the first. */
    void open(LocalDate day) {
        if (returns.isEmpty() && !day.isBefore(firstDay)) {
            returns.put(day, Collections.nCopies(index.currencies().size(), ReturnParts.NONE));
        }
    }

    /** One return for each of the index's currencies. That of the first day is not part of the index. */
    void add(LocalDate day, List<ReturnParts> dayReturns) {
        if (returns.isEmpty()) {
            open(day);
        } else {
            returns.put(day, dayReturns);
        }
    }

    NavigableMap<LocalDate, List<ReturnParts>> returns() {
        return returns;
    }

    boolean hasLevelBefore(LocalDate day) {
        return returns.lowerKey(day) != null;
    }

    boolean isEmpty() {
        return returns.isEmpty();
    }

    /** Why the levels do not pass through the base value on the base date; empty if they do. */
    Optional<String> rebased() {
        return returns.isEmpty() || returns.containsKey(base.day())
                ? Optional.empty()
                : Optional.of(base.missedFrom(returns.firstKey()));
    }

    List<LevelSeries> series(BondFamily family) {
        if (returns.isEmpty()) {
            return List.of();
        }
        String name = family.editions()
                .on(returns.lastKey())
                .indices()
                .get(family.position(index.id()))
                .name();
        return index.currencies().stream()
                .flatMap(currency -> TYPES.stream()
                        .map(type -> new LevelSeries(
                                index.id(),
                                name,
                                index.ticker(currency, type),
                                currency,
                                type,
                                levels(currency, type))))
                .toList();
    }

    double dayReturn(LocalDate day, String currency, ReturnType type) {
        ReturnParts earned =
                requireNonNull(returns.get(day)).get(index.currencies().indexOf(currency));
        return switch (type) {
            case PRICE -> earned.price();
            case INTEREST -> earned.interest();
            default -> earned.total();
        };
    }

    /** Far enough before a day to leave the recent levels. Empty for an index that is younger than that. */
    Optional<Anchor> anchorBefore(LocalDate checkpoint) {
        return Optional.ofNullable(returns.floorKey(checkpoint.minusDays(RECENT_DAYS)))
                .map(day -> new Anchor(
                        index.id(),
                        day,
                        index.currencies().stream()
                                .flatMap(currency -> TYPES.stream().map(type -> {
                                    NavigableMap<LocalDate, Double> levels = unscaled(currency, type);
                                    return new Chain.Level(
                                            currency,
                                            type,
                                            requireNonNull(levels.get(day)),
                                            onBaseDate(levels.headMap(day, true), currency, type)
                                                    .orElse(0));
                                }))
                                .toList()));
    }

    private Optional<Chain.Level> anchored(String currency, ReturnType type) {
        return anchor.stream()
                .flatMap(at -> at.levels().stream())
                .filter(level -> level.currency().equals(currency) && level.returnType() == type)
                .findFirst();
    }

    private NavigableMap<LocalDate, Double> unscaled(String currency, ReturnType type) {
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        double level = anchored(currency, type).map(Chain.Level::unscaled).orElse(base.value());
        for (LocalDate day : returns.keySet()) {
            double growth = levels.isEmpty() ? 1 : 1 + dayReturn(day, currency, type);
            level *= Math.abs(growth) < TOTAL_LOSS ? 0 : growth;
            levels.put(day, level);
        }
        return levels;
    }

    private OptionalDouble onBaseDate(NavigableMap<LocalDate, Double> unscaled, String currency, ReturnType type) {
        return Stream.concat(
                        Stream.ofNullable(unscaled.get(base.day())),
                        anchored(currency, type).map(Chain.Level::onBaseDate).filter(level -> level > 0).stream())
                .mapToDouble(level -> level)
                .findFirst();
    }

    private NavigableMap<LocalDate, Double> levels(String currency, ReturnType type) {
        NavigableMap<LocalDate, Double> levels = unscaled(currency, type);
        if (scales) {
            onBaseDate(levels, currency, type).ifPresent(level -> base.scale(levels, level));
        }
        return Collections.unmodifiableNavigableMap(levels);
    }
}

package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.kind.BaseDate;
import dev.indexwright.kind.Journal;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Chains one index's daily returns into its total, price and interest levels, in each currency that it publishes. */
final class IndexLevels {

    private static final List<ReturnType> TYPES = List.of(ReturnType.TOTAL, ReturnType.PRICE, ReturnType.INTEREST);

    /** Interest and price returns that sum to a total loss can miss it by a rounding error. */
    private static final double TOTAL_LOSS = 1e-14;

    private final IndexDefinition index;
    private final LocalDate firstDay;
    private final BaseDate base;
    private final boolean scales;
    private final NavigableMap<LocalDate, List<ReturnParts>> returns = new TreeMap<>();

    IndexLevels(IndexDefinition index, Timeline timeline, Journal journal, LocalDate resumedOn) {
        this.index = index;
        this.firstDay = timeline.firstValueDay(index);
        this.base = new BaseDate(
                index.id(),
                timeline.closeOf(index.history().baseDate()),
                index.history().baseValue());
        this.scales = journal.mayScaleTo(base.day());
        returns.putAll(journal.earlierReturns(index.id(), resumedOn));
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

    private NavigableMap<LocalDate, Double> levels(String currency, ReturnType type) {
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        double level = base.value();
        for (LocalDate day : returns.keySet()) {
            double growth = 1 + dayReturn(day, currency, type);
            level *= Math.abs(growth) < TOTAL_LOSS ? 0 : growth;
            levels.put(day, level);
        }
        if (scales) {
            base.scale(levels);
        }
        return Collections.unmodifiableNavigableMap(levels);
    }
}

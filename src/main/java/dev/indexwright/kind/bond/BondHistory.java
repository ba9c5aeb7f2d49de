package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.kind.bond.data.DailyValues;
import dev.indexwright.market.Conversion;
import dev.indexwright.problem.Problems;
import dev.indexwright.universe.MarketHistory;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;

/** A bond family's prices, other daily values and exchange rates on any day, for formulas to read. */
final class BondHistory implements MarketHistory {
    private final BondFamily family;
    private final BondData data;
    private final NavigableMap<LocalDate, Map<Integer, Double>> overrides;
    private final Conversion conversion;
    private final NavigableSet<LocalDate> days;
    private final Map<String, DailyValues> columns = new HashMap<>();
    private LocalDate furthestAsked = LocalDate.MIN;

    BondHistory(
            BondFamily family,
            BondData data,
            NavigableMap<LocalDate, Map<Integer, Double>> overrides,
            Conversion conversion) {
        this.family = family;
        this.data = data;
        this.overrides = overrides;
        this.conversion = conversion;
        this.days = data.prices().days(family.calendar());
    }

    @Override
    public BitSet pricedBetween(LocalDate from, LocalDate to) {
        furthestAsked = to.isAfter(furthestAsked) ? to : furthestAsked;
        return data.prices().pricedOnAny(from.isAfter(to) ? Set.of() : days.subSet(from, true, to, true));
    }

    /** The latest day that {@link #pricedBetween} has been asked about. */
    LocalDate furthestAsked() {
        return furthestAsked;
    }

    @Override
    public boolean has(String column) {
        return data.daily().containsKey(column);
    }

    @Override
    public double[] daily(String column, LocalDate day) {
        return columns.computeIfAbsent(
                        column,
                        name -> name.equals(PRICE)
                                ? new DailyValues(
                                        data.prices(),
                                        family.calendar(),
                                        overrides,
                                        family.formulaNeeds().days())
                                : new DailyValues(
                                        requireNonNull(data.daily().get(name)),
                                        family.calendar(),
                                        new TreeMap<>(),
                                        family.formulaNeeds().days()))
                .on(day);
    }

    @Override
    public double rate(String from, String to, LocalDate day) {
        return new Problems().attempt(() -> conversion.spot(from, to, day)).orElse(Double.NaN);
    }
}

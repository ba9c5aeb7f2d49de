package dev.indexwright.securities;

import static java.util.Objects.requireNonNull;

import dev.indexwright.market.Conversion;
import dev.indexwright.problem.Problems;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.universe.MarketHistory;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;

/** A family's prices, other daily values and exchange rates on any day, for formulas to read. */
public final class DailyHistory implements MarketHistory {
    private final PriceTable table;
    private final BusinessCalendar calendar;
    private final int reach;
    private final NavigableMap<LocalDate, Map<Integer, Double>> overrides;
    private final Conversion conversion;
    private final NavigableSet<LocalDate> days;
    private final Map<String, DailyValues> columns = new HashMap<>();
    private LocalDate furthestAsked = LocalDate.MIN;

    /** No formula looks further back than so many business days. The overrides stand in for prices, by day and security. */
    public DailyHistory(
            PriceTable table,
            BusinessCalendar calendar,
            int reach,
            NavigableMap<LocalDate, Map<Integer, Double>> overrides,
            Conversion conversion) {
        this.table = table;
        this.calendar = calendar;
        this.reach = reach;
        this.overrides = overrides;
        this.conversion = conversion;
        this.days = table.prices().days(calendar);
    }

    @Override
    public BitSet pricedBetween(LocalDate from, LocalDate to) {
        furthestAsked = to.isAfter(furthestAsked) ? to : furthestAsked;
        return table.prices().pricedOnAny(from.isAfter(to) ? Set.of() : days.subSet(from, true, to, true));
    }

    /** The latest day that {@link #pricedBetween} has been asked about. */
    public LocalDate furthestAsked() {
        return furthestAsked;
    }

    @Override
    public boolean has(String column) {
        return table.others().containsKey(column);
    }

    @Override
    public double[] daily(String column, LocalDate day) {
        return columns.computeIfAbsent(
                        column,
                        name -> name.equals(PRICE)
                                ? new DailyValues(table.prices(), calendar, overrides, reach)
                                : new DailyValues(
                                        requireNonNull(table.others().get(name)), calendar, new TreeMap<>(), reach))
                .on(day);
    }

    @Override
    public double rate(String from, String to, LocalDate day) {
        return new Problems().attempt(() -> conversion.spot(from, to, day)).orElse(Double.NaN);
    }
}

package dev.indexwright.construction.measure;

import dev.indexwright.formula.columns.Frame;
import dev.indexwright.formula.columns.Windows;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.MarketHistory;
import dev.indexwright.universe.PriceHistory;
import dev.indexwright.universe.SecurityRow;
import dev.indexwright.universe.Universe;
import dev.indexwright.universe.ValuationDay;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a universe's formulas share from one rebalancing to the next: earlier days, and earlier rows. */
public final class Lookback {
    private final Universe universe;
    private final BusinessCalendar calendar;
    private final Windows windows;
    private @Nullable SecurityRows pastRows;
    private @Nullable RowHistory rowHistory;
    private @Nullable String valueCurrency;

    /** The start is the reference date of the index's first rebalancing. */
    public Lookback(Universe universe, BusinessCalendar calendar, LocalDate start) {
        this.universe = universe;
        this.calendar = calendar;
        this.windows = new Windows(calendar, start, this::pastDay);
    }

    Universe universe() {
        return universe;
    }

    BusinessCalendar calendar() {
        return calendar;
    }

    Windows windows() {
        return windows;
    }

    /** That of {@code market_value}. It goes by the whole table, so that it is the same on every day. */
    String valueCurrency() {
        if (valueCurrency == null) {
            List<String> codes = universe.table()
                    .allRows()
                    .map(SecurityRow::currency)
                    .filter(code -> !code.isEmpty())
                    .distinct()
                    .limit(2)
                    .toList();
            valueCurrency = codes.size() == 1 ? codes.get(0) : ExchangeRates.DOLLAR;
        }
        return valueCurrency;
    }

    RowHistory rowHistory() {
        if (rowHistory == null) {
            rowHistory = new RowHistory(this);
        }
        return rowHistory;
    }

    /** Inside a window, every date of the schedule is the day itself. Rows are fetched only for a formula that reads them. */
    private Frame pastDay(LocalDate day) {
        BitSet all = new BitSet();
        all.set(0, universe.table().count());
        ValuationDay valuation = new ValuationDay(
                new RebalancingDates(YearMonth.from(day), day, day, day), day, new PastPrices(universe.market(), day));
        return new DayFrame(this, () -> rowsOn(day), universe.table().count(), all, valuation);
    }

    private SecurityRows rowsOn(LocalDate day) {
        if (pastRows == null) {
            pastRows = new SecurityRows(universe);
        }
        pastRows.moveTo(day);
        return pastRows;
    }

    private static final class PastPrices implements PriceHistory {
        private final MarketHistory market;
        private final LocalDate day;
        private final Map<Long, BitSet> pricedSince = new HashMap<>();
        private double[] prices = new double[0];

        PastPrices(MarketHistory market, LocalDate day) {
            this.market = market;
            this.day = day;
        }

        @Override
        public double price(int security) {
            if (prices.length == 0) {
                prices = market.daily(MarketHistory.PRICE, day);
            }
            return prices[security];
        }

        @Override
        public boolean isPricedSince(int security, long epochDay) {
            return pricedSince
                    .computeIfAbsent(epochDay, from -> market.pricedBetween(LocalDate.ofEpochDay(from), day))
                    .get(security);
        }
    }
}

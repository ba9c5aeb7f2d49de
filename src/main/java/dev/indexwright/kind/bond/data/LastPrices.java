package dev.indexwright.kind.bond.data;

import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.universe.PriceHistory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;

/** Each bond's latest price, as a day moves through the history. */
public final class LastPrices implements PriceHistory {

    private static final int NEVER = Integer.MIN_VALUE;

    private final Prices prices;
    private final NavigableSet<LocalDate> days;
    private final double[] latest;
    private final double[] earlier;
    private final int[] pricedOn;
    private final int[] quotedOn;
    private final int[] moves;
    private final NavigableMap<LocalDate, Map<Integer, Double>> overrides;

    private LocalDate today = LocalDate.MIN;
    private long todayInDays;

    /** The overrides are a committee's, by day and bond. They are used as prices, but do not make a bond count as priced. */
    public LastPrices(
            Prices prices, BusinessCalendar calendar, NavigableMap<LocalDate, Map<Integer, Double>> overrides) {
        this.overrides = overrides;
        this.quotedOn = new int[prices.bondCount()];
        this.moves = new int[prices.bondCount()];
        this.prices = prices;
        this.days = prices.days(calendar);
        this.earlier = new double[prices.bondCount()];
        this.latest = new double[prices.bondCount()];
        this.pricedOn = new int[prices.bondCount()];
        rewind();
    }

    private void rewind() {
        today = LocalDate.MIN;
        Arrays.fill(latest, Double.NaN);
        Arrays.fill(pricedOn, NEVER);
        Arrays.fill(quotedOn, NEVER);
        Arrays.fill(moves, 0);
    }

    /** Cheap going forward. Going back starts again from the first day. */
    public void moveTo(LocalDate day) {
        if (day.isBefore(today)) {
            rewind();
        }
        for (LocalDate next : days.subSet(today, false, day, true)) {
            double[] closes = prices.on(next);
            int epochDay = (int) next.toEpochDay();
            for (int bond = 0; bond < latest.length; bond++) {
                if (!Double.isNaN(closes[bond])) {
                    moves[bond] = moves[bond] << 1 | (closes[bond] == latest[bond] ? 0 : 1);
                    earlier[bond] = latest[bond];
                    latest[bond] = closes[bond];
                    pricedOn[bond] = epochDay;
                    quotedOn[bond] = epochDay;
                }
            }
        }
        overrides
                .subMap(today, false, day, true)
                .forEach((date, byBond) -> byBond.forEach((bond, price) -> {
                    if (date.toEpochDay() >= pricedOn[bond]) {
                        earlier[bond] = Double.NaN;
                        moves[bond] = 1;
                        latest[bond] = price;
                        pricedOn[bond] = (int) date.toEpochDay();
                    }
                }));
        today = day;
        todayInDays = day.toEpochDay();
    }

    /** NaN if the bond has had no price yet. */
    @Override
    public double price(int bond) {
        return latest[bond];
    }

    /** Whether the market's latest price is from that day, counted from 1970, or later. */
    @Override
    public boolean isPricedSince(int bond, long epochDay) {
        return quotedOn[bond] >= epochDay;
    }

    /** The market's price before the latest; NaN if there was none, or the latest is a committee's. */
    public double earlierPrice(int bond) {
        return earlier[bond];
    }

    /** A bit for each of the bond's latest prices, the newest lowest, which is set if it was the first or differed from the one before. */
    public int moves(int bond) {
        return moves[bond];
    }

    public boolean isPricedToday(int bond) {
        return pricedOn[bond] == todayInDays;
    }

    public LocalDate pricedOn(int bond) {
        return LocalDate.ofEpochDay(pricedOn[bond]);
    }
}

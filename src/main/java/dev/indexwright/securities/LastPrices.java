package dev.indexwright.securities;

import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.universe.PriceHistory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;

/** Each security's latest price, as a day moves through the history. */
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

    /** The overrides are a committee's, by day and security. They are used as prices, but do not make a security count as priced. */
    public LastPrices(
            Prices prices, BusinessCalendar calendar, NavigableMap<LocalDate, Map<Integer, Double>> overrides) {
        this.overrides = overrides;
        this.quotedOn = new int[prices.securityCount()];
        this.moves = new int[prices.securityCount()];
        this.prices = prices;
        this.days = prices.days(calendar);
        this.earlier = new double[prices.securityCount()];
        this.latest = new double[prices.securityCount()];
        this.pricedOn = new int[prices.securityCount()];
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
            for (int security = 0; security < latest.length; security++) {
                if (!Double.isNaN(closes[security])) {
                    moves[security] = moves[security] << 1 | (closes[security] == latest[security] ? 0 : 1);
                    earlier[security] = latest[security];
                    latest[security] = closes[security];
                    pricedOn[security] = epochDay;
                    quotedOn[security] = epochDay;
                }
            }
        }
        overrides
                .subMap(today, false, day, true)
                .forEach((date, bySecurity) -> bySecurity.forEach((security, price) -> {
                    if (date.toEpochDay() >= pricedOn[security]) {
                        earlier[security] = Double.NaN;
                        moves[security] = 1;
                        latest[security] = price;
                        pricedOn[security] = (int) date.toEpochDay();
                    }
                }));
        today = day;
        todayInDays = day.toEpochDay();
    }

    /** NaN if the security has had no price yet. */
    @Override
    public double price(int security) {
        return latest[security];
    }

    /** Whether the market's latest price is from that day, counted from 1970, or later. */
    @Override
    public boolean isPricedSince(int security, long epochDay) {
        return quotedOn[security] >= epochDay;
    }

    /** The market's price before the latest; NaN if there was none, or the latest is a committee's. */
    public double earlierPrice(int security) {
        return earlier[security];
    }

    /** A bit for each of the security's latest prices, the newest lowest, which is set if it was the first or differed from the one before. */
    public int moves(int security) {
        return moves[security];
    }

    public boolean isPricedToday(int security) {
        return pricedOn[security] == todayInDays;
    }

    public LocalDate pricedOn(int security) {
        return LocalDate.ofEpochDay(pricedOn[security]);
    }

    /** Every security's {@link #price}, into an array of their number. */
    public void copyTo(double[] all) {
        System.arraycopy(latest, 0, all, 0, latest.length);
    }

    /** Changes a price that is being carried, as an event since it was quoted requires. */
    public void restate(int security, double price) {
        latest[security] = price;
    }

    /** The prices as they stand, whatever the cursor does next. */
    public PriceHistory snapshot() {
        double[] closes = latest.clone();
        int[] quoted = quotedOn.clone();
        return new PriceHistory() {
            @Override
            public double price(int security) {
                return closes[security];
            }

            @Override
            public boolean isPricedSince(int security, long epochDay) {
                return quoted[security] >= epochDay;
            }
        };
    }

    /** The business days that have any price. */
    public NavigableSet<LocalDate> days() {
        return Collections.unmodifiableNavigableSet(days);
    }
}

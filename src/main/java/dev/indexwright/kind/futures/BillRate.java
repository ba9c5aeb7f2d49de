package dev.indexwright.kind.futures;

import dev.indexwright.market.SeriesMarket;
import dev.indexwright.market.WarningLog;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The weekly discount rate of a 91-day bill. Of a series with several values in a week, only the week's first counts. */
final class BillRate {
    static final double TERM_DAYS = 91;
    static final double DAYS_IN_YEAR = 360;

    private final String id;
    private final SeriesMarket market;
    private final NavigableMap<LocalDate, Double> weekly = new TreeMap<>();
    private final Set<LocalDate> flagged = new HashSet<>();

    /** A rate in percent, and the day that it is from. */
    record Fixing(LocalDate date, double percent) {
        /** What the bill earns in one calendar day. */
        double dailyReturn() {
            return StrictMath.pow(1 / (1 - percent / 100 * TERM_DAYS / DAYS_IN_YEAR), 1 / TERM_DAYS) - 1;
        }
    }

    BillRate(String id, SeriesMarket market) {
        this.id = id;
        this.market = market;
        market.require(id).values().forEach((day, rate) -> {
            if (weekly.isEmpty() || weekly.lastKey().isBefore(day.with(DayOfWeek.MONDAY))) {
                weekly.put(day, rate);
            }
        });
    }

    /** The rate that is earned from one business day to the next: the latest on or before the first. */
    Fixing earned(LocalDate previous, LocalDate day) {
        Map.Entry<LocalDate, Double> latest = weekly.floorEntry(previous);
        if (latest == null || latest.getValue() / 100 * TERM_DAYS >= DAYS_IN_YEAR) {
            throw new InputException(
                    market.require(id).location(previous),
                    "the rate " + id + " is needed on " + previous + ", and "
                            + (latest == null
                                    ? "its first value is on " + weekly.firstKey()
                                    : Numbers.exact(latest.getValue()) + " cannot be a discount rate in percent"));
        }
        WarningLog warnings = market.warnings();
        warnings.plausibility().check(id, Quantity.INTEREST_RATE, weekly, latest.getKey());
        warnings.watch()
                .used(day, id, Quantity.INTEREST_RATE, market.require(id).values(), previous);
        warnings.plausibility().carry(id, Quantity.INTEREST_RATE, previous, latest.getKey());
        if (latest.getKey().plusWeeks(1).isBefore(previous) && flagged.add(previous)) {
            warnings.add(
                    previous,
                    "",
                    id,
                    Warning.Type.CARRIED_RATE,
                    "no rate this week; " + Numbers.exact(latest.getValue()) + " is carried forward from "
                            + latest.getKey());
        }
        return new Fixing(latest.getKey(), latest.getValue());
    }
}

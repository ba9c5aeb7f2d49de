package dev.indexwright.securities;

import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** One column of the prices table on any day: each security's latest value. */
public final class DailyValues {
    private final Prices values;
    private final NavigableSet<LocalDate> days;
    private final NavigableMap<LocalDate, Map<Integer, Double>> overrides;
    private final int monthsKept;

    /** The last day that was asked for, and the last day of each recent month, so that going back need not start from the first. */
    private final NavigableMap<LocalDate, double[]> kept = new TreeMap<>();

    private LocalDate latest = LocalDate.MIN;

    /** The overrides are a committee's, by day and security. No formula looks further back than so many business days. */
    public DailyValues(
            Prices values,
            BusinessCalendar calendar,
            NavigableMap<LocalDate, Map<Integer, Double>> overrides,
            int reach) {
        this.values = values;
        this.days = values.days(calendar);
        this.overrides = overrides;
        this.monthsKept = reach / 15 + 4;
    }

    /** By security number, with NaN for one that has had no value. The array must not be changed. */
    public double[] on(LocalDate day) {
        Map.Entry<LocalDate, double[]> start = kept.floorEntry(day);
        if (start != null && start.getKey().equals(day)) {
            return start.getValue();
        }
        double[] now = start == null
                ? DoubleStream.generate(() -> Double.NaN)
                        .limit(values.securityCount())
                        .toArray()
                : start.getValue().clone();
        LocalDate from = start == null ? LocalDate.MIN : start.getKey();
        NavigableSet<LocalDate> news = new TreeSet<>(days.subSet(from, false, day, true));
        news.addAll(overrides.subMap(from, false, day, true).keySet());
        for (LocalDate next : news) {
            apply(next, now);
            if (endsAMonth(next)) {
                keep(next, now.clone());
            }
        }
        if (!endsAMonth(latest)) {
            kept.remove(latest);
        }
        latest = day;
        keep(day, now);
        return now;
    }

    private boolean endsAMonth(LocalDate day) {
        LocalDate next = days.higher(day);
        return next != null && days.contains(day) && next.getMonth() != day.getMonth();
    }

    private void keep(LocalDate day, double[] now) {
        kept.put(day, now);
        if (kept.size() > monthsKept) {
            kept.remove(kept.firstKey().equals(day) ? kept.lastKey() : kept.firstKey());
        }
    }

    private void apply(LocalDate day, double[] now) {
        double[] given = days.contains(day) ? values.on(day) : now;
        for (int security = 0; security < now.length; security++) {
            now[security] = Double.isNaN(given[security]) ? now[security] : given[security];
        }
        overrides.getOrDefault(day, Map.of()).forEach((security, price) -> now[security] = price);
    }
}

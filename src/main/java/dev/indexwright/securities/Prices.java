package dev.indexwright.securities;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prices, or another column of their table, by day and security. Only a few days, or a few months, are laid out in arrays at any time. */
public final class Prices implements AutoCloseable {

    /** As months, a period and the reference date that comes before it. */
    private static final int SPANS_KEPT = 3;

    private static final int WHOLE_MONTH = -1;

    private final PriceSpool spool;
    private final Securities<?> securities;
    private final Location location;
    private final NavigableSet<LocalDate> days = new TreeSet<>();
    private final Set<YearMonth> byDay = new HashSet<>();
    private final Map<Span, double[][]> recent = new LinkedHashMap<>(SPANS_KEPT, 1, true);

    /** The days that are laid out together, with a bit for each. */
    private record Span(YearMonth month, int days) {}

    /** Two prices for one id on one day. */
    record Conflict(LocalDate day, int key) {}

    Prices(PriceSpool spool, Securities<?> securities, Location location) {
        this.spool = spool;
        this.securities = securities;
        this.location = location;
    }

    /** Learns which days have prices, and which prices disagree. */
    void survey(Consumer<Conflict> conflicts) {
        for (YearMonth month : spool.months()) {
            spool.days(month).forEach(day -> days.add(month.atDay(day)));
            if (spool.isByDay(month)) {
                byDay.add(month);
            }
            if (spool.mayRepeat(month)) {
                spool.days(month)
                        .mapToObj(day -> spanOf(month.atDay(day)))
                        .distinct()
                        .forEach(span -> layOut(span, conflicts));
            }
        }
    }

    public Location location() {
        return location;
    }

    int securityCount() {
        return securities.count();
    }

    /** The business days that have any price. Rows on other days are ignored. */
    public NavigableSet<LocalDate> days(BusinessCalendar calendar) {
        return days.stream()
                .filter(day -> calendar.covers(day) && calendar.isOpen(day))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** By security number, whatever any calendar says of the day. Throws if no security has a price then. */
    public IntToDoubleFunction exactlyOn(LocalDate day) {
        if (!days.contains(day)) {
            throw new InputException(
                    location,
                    "there are no prices on " + day,
                    days.floor(day) == null ? "" : "the last before it are on " + days.floor(day));
        }
        double[] closes = on(day).clone();
        return security -> closes[security];
    }

    /** The securities with a price on any of these days, each of which is one of the {@link #days}. */
    public BitSet pricedOnAny(Collection<LocalDate> some) {
        BitSet priced = new BitSet(securities.count());
        for (LocalDate day : some) {
            double[] closes = on(day);
            IntStream.range(0, securities.count())
                    .filter(security -> !Double.isNaN(closes[security]))
                    .forEach(priced::set);
        }
        return priced;
    }

    /** Each day up to the last that has any price, with its prices by security number, which hold only during the call. */
    public void forEachDay(LocalDate last, BiConsumer<LocalDate, IntToDoubleFunction> visitor) {
        for (LocalDate day : days.headSet(last, true)) {
            double[] closes = on(day);
            visitor.accept(day, security -> closes[security]);
        }
    }

    /** By security number, with NaN for none, on one of the {@link #days}. The array is shared, soon reused, and may be longer. */
    double[] on(LocalDate day) {
        Span span = spanOf(day);
        double[][] closes = recent.get(span);
        return (closes != null ? closes : layOut(span, conflict -> {}))[day.getDayOfMonth()];
    }

    private Span spanOf(LocalDate day) {
        YearMonth month = YearMonth.from(day);
        return new Span(month, byDay.contains(month) ? 1 << day.getDayOfMonth() : WHOLE_MONTH);
    }

    private double[][] layOut(Span span, Consumer<Conflict> conflicts) {
        Deque<double[]> spare = new ArrayDeque<>();
        if (recent.size() == SPANS_KEPT) {
            double[][] oldest =
                    requireNonNull(recent.remove(recent.keySet().iterator().next()));
            Arrays.stream(oldest).filter(Objects::nonNull).forEach(spare::add);
        }
        YearMonth month = span.month();
        int[] priced =
                spool.days(month).filter(day -> (span.days() & (1 << day)) != 0).toArray();
        double[][] closes = new double[month.lengthOfMonth() + 1][];
        for (int day : priced) {
            closes[day] = spare.isEmpty()
                    ? new double[securities.count() + securities.laterIds().size()]
                    : spare.remove();
            Arrays.fill(closes[day], Double.NaN);
        }
        boolean mayRepeat = spool.mayRepeat(month);
        spool.replay(month, span.days(), (day, security, price) -> {
            if (mayRepeat && !Double.isNaN(closes[day][security]) && closes[day][security] != price) {
                conflicts.accept(new Conflict(month.atDay(day), security));
            }
            closes[day][security] = price;
        });
        Arrays.stream(priced).forEach(day -> gatherIds(month.atDay(day), closes[day]));
        recent.put(span, closes);
        return closes;
    }

    /** A security's price is that of the id which it has on the day; failing that, that of another of its ids. */
    private void gatherIds(LocalDate day, double[] closes) {
        for (String id : securities.laterIds()) {
            int security = securities.number(id);
            double price = closes[securities.priceKey(id)];
            if (!Double.isNaN(price)
                    && (Double.isNaN(closes[security])
                            || securities.id(security, day).equals(id))) {
                closes[security] = price;
            }
        }
    }

    /** Every day that has any price, open or not. */
    public NavigableSet<LocalDate> allDays() {
        return Collections.unmodifiableNavigableSet(days);
    }

    @Override
    public void close() {
        spool.close();
    }
}

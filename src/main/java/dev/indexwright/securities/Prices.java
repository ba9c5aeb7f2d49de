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
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prices, or another column of their table, by day and security. Only a few months are laid out in arrays at any time. */
public final class Prices implements AutoCloseable {

    /** A period, and the reference date that comes before it. */
    private static final int MONTHS_KEPT = 3;

    private final PriceSpool spool;
    private final Securities<?> securities;
    private final Location location;
    private final NavigableSet<LocalDate> days = new TreeSet<>();
    private final Map<YearMonth, double[][]> recent = new LinkedHashMap<>(MONTHS_KEPT, 1, true);

    /** Two prices for one id on one day. */
    record Conflict(LocalDate day, int key) {}

    Prices(PriceSpool spool, Securities<?> securities, Location location) {
        this.spool = spool;
        this.securities = securities;
        this.location = location;
    }

    /** Goes through every month once, to learn which days have prices and which prices disagree. */
    void survey(Consumer<Conflict> conflicts) {
        for (YearMonth month : spool.months()) {
            double[][] byDay = layOut(month, conflicts);
            IntStream.range(1, byDay.length)
                    .filter(day -> byDay[day] != null)
                    .forEach(day -> days.add(month.atDay(day)));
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
        YearMonth month = YearMonth.from(day);
        double[][] byDay = recent.get(month);
        return (byDay != null ? byDay : layOut(month, conflict -> {}))[day.getDayOfMonth()];
    }

    private double[][] layOut(YearMonth month, Consumer<Conflict> conflicts) {
        Deque<double[]> spare = new ArrayDeque<>();
        if (recent.size() == MONTHS_KEPT) {
            double[][] oldest =
                    requireNonNull(recent.remove(recent.keySet().iterator().next()));
            Arrays.stream(oldest).filter(Objects::nonNull).forEach(spare::add);
        }
        double[][] byDay = new double[month.lengthOfMonth() + 1][];
        spool.replay(month, (day, security, price) -> {
            if (byDay[day] == null) {
                byDay[day] = spare.isEmpty()
                        ? new double[securities.count() + securities.laterIds().size()]
                        : spare.remove();
                Arrays.fill(byDay[day], Double.NaN);
            }
            if (!Double.isNaN(byDay[day][security]) && byDay[day][security] != price) {
                conflicts.accept(new Conflict(month.atDay(day), security));
            }
            byDay[day][security] = price;
        });
        IntStream.range(1, byDay.length)
                .filter(day -> byDay[day] != null)
                .forEach(day -> gatherIds(month.atDay(day), byDay[day]));
        recent.put(month, byDay);
        return byDay;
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

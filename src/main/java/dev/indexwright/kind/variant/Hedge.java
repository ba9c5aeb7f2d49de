package dev.indexwright.kind.variant;

import dev.indexwright.kind.Underlying;
import dev.indexwright.market.Conversion;
import dev.indexwright.result.Figure;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The return of selling an underlying's currencies one month forward. */
final class Hedge {
    /**
     * A close that a hedge may be struck or sized at.
     *
     * @param level the hedged index's, before it is scaled
     */
    record Close(LocalDate day, double level, double underlying, Map<String, Double> currencyWeights) {}

    private final Underlying underlying;
    private final BusinessCalendar calendar;
    private final Conversion rates;
    private final String home;
    private final NavigableMap<LocalDate, Close> closes = new TreeMap<>();

    Hedge(Underlying underlying, String home, BusinessCalendar calendar, Conversion rates, List<Close> earlier) {
        this.underlying = underlying;
        this.home = home;
        this.calendar = calendar;
        this.rates = rates;
        earlier.forEach(close -> closes.put(close.day(), close));
    }

    /** Those that a later day can still look back to. */
    List<Close> closes() {
        return List.copyOf(closes.values());
    }

    /** To be called for each day in turn, with the level of the day before. It adds what it used to the figures. */
    double next(LocalDate previous, double level, LocalDate day, VariantFormula.Reset reset, List<Figure> figures) {
        closes.computeIfAbsent(
                previous,
                close -> new Close(
                        close,
                        level,
                        underlying.series().on(close),
                        underlying.currencyWeights().apply(close)));
        Close monthEnd = before(day.withDayOfMonth(1));
        // A monthly hedge is sized the day before it is struck.
        Close eve = before(monthEnd.day());
        closes.headMap(eve.day()).clear();
        Close struck = reset == VariantFormula.Reset.MONTHLY ? monthEnd : before(day);
        Close sized = reset == VariantFormula.Reset.MONTHLY ? eve : struck;
        double gain = 0;
        for (Map.Entry<String, Double> exposure : sized.currencyWeights().entrySet()) {
            String currency = exposure.getKey();
            boolean fullMonth = struck.day().getMonth() != day.getMonth();
            double sold =
                    fullMonth ? rates.forward(currency, home, struck.day()) : forwardToMonthEnd(currency, struck.day());
            gain += exposure.getValue()
                    * (sold - forwardToMonthEnd(currency, day))
                    / rates.spot(currency, home, sized.day());
        }
        double start = converted(struck.underlying(), struck.day());
        double unhedged = start == 0 ? 0 : converted(underlying.series().on(day), day) / start;
        double hedge = sized.level() / struck.level() * gain;
        figures.add(new Figure("unhedged growth since " + struck.day(), unhedged, ""));
        figures.add(new Figure(
                "hedge return since " + struck.day(), hedge, "the level is that day's, times the sum of these two"));
        return struck.level() * (unhedged + hedge);
    }

    /** The last close before a day; failing that, the first. */
    private Close before(LocalDate day) {
        return Objects.requireNonNullElse(closes.lowerEntry(day), closes.firstEntry())
                .getValue();
    }

    private double converted(double level, LocalDate day) {
        return level * rates.spot(underlying.series().currency(), home, day);
    }

    /** Between spot and the one-month forward, by the share of the month that is left. */
    private double forwardToMonthEnd(String currency, LocalDate day) {
        double spot = rates.spot(currency, home, day);
        int last = calendar.lastBusinessDay(YearMonth.from(day)).getDayOfMonth();
        return spot + (rates.forward(currency, home, day) - spot) * (last - day.getDayOfMonth()) / last;
    }
}

package dev.indexwright.engine.series;

import dev.indexwright.engine.Conversion;
import dev.indexwright.engine.Underlying;
import dev.indexwright.methodology.Formula;
import dev.indexwright.result.Figure;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;

/** The return of selling an underlying's currencies one month forward. Days are positions in its list of days. */
final class Hedge {

    private final Underlying underlying;
    private final List<LocalDate> days;
    private final BusinessCalendar calendar;
    private final Conversion rates;
    private final String home;
    private final int start;
    private final double[] levels;

    Hedge(
            Underlying underlying,
            List<LocalDate> days,
            int start,
            String home,
            BusinessCalendar calendar,
            Conversion rates) {
        this.underlying = underlying;
        this.days = days;
        this.start = start;
        this.home = home;
        this.calendar = calendar;
        this.rates = rates;
        this.levels = new double[days.size()];
    }

    /** To be called for each day in turn. It adds what it used to the figures. */
    double next(int day, double level, Formula.Reset reset, List<Figure> figures) {
        levels[day - 1] = level;
        int struck = day - 1;
        while (reset == Formula.Reset.MONTHLY
                && struck > start
                && days.get(struck).getMonth() == days.get(day).getMonth()) {
            struck--;
        }
        // A monthly hedge is sized the day before it is struck.
        int sized = reset == Formula.Reset.MONTHLY ? Math.max(start, struck - 1) : struck;
        double gain = 0;
        for (Map.Entry<String, Double> exposure :
                underlying.currencyWeights().apply(days.get(sized)).entrySet()) {
            String currency = exposure.getKey();
            boolean fullMonth = days.get(struck).getMonth() != days.get(day).getMonth();
            double sold = fullMonth
                    ? rates.forward(currency, home, days.get(struck))
                    : forwardToMonthEnd(currency, days.get(struck));
            gain += exposure.getValue()
                    * (sold - forwardToMonthEnd(currency, days.get(day)))
                    / rates.spot(currency, home, days.get(sized));
        }
        double unhedged = converted(struck) == 0 ? 0 : converted(day) / converted(struck);
        double hedge = levels[sized] / levels[struck] * gain;
        figures.add(new Figure("unhedged growth since " + days.get(struck), unhedged, ""));
        figures.add(new Figure(
                "hedge return since " + days.get(struck),
                hedge,
                "the level is that day's, times the sum of these two"));
        return levels[struck] * (unhedged + hedge);
    }

    private double converted(int day) {
        return underlying.series().on(days.get(day))
                * rates.spot(underlying.series().currency(), home, days.get(day));
    }

    /** Between spot and the one-month forward, by the share of the month that is left. */
    private double forwardToMonthEnd(String currency, LocalDate day) {
        double spot = rates.spot(currency, home, day);
        int last = calendar.lastBusinessDay(YearMonth.from(day)).getDayOfMonth();
        return spot + (rates.forward(currency, home, day) - spot) * (last - day.getDayOfMonth()) / last;
    }
}

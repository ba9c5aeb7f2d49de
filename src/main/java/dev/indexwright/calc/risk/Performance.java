package dev.indexwright.calc.risk;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Returns of a series of daily levels, up to its last day. A span that starts before the series has NaN. */
public record Performance(NavigableMap<LocalDate, Double> levels) {

    private static final int TRADING_DAYS = 252;
    private static final double DAYS_IN_YEAR = 365.25;

    public LocalDate lastDay() {
        return levels.lastKey();
    }

    public double level() {
        return levels.lastEntry().getValue();
    }

    /** From the last close on or before one day to the last on or before another. */
    public double between(LocalDate start, LocalDate end) {
        Map.Entry<LocalDate, Double> first = levels.floorEntry(start);
        Map.Entry<LocalDate, Double> last = levels.floorEntry(end);
        return first == null || last == null || first.getValue() == 0
                ? Double.NaN
                : last.getValue() / first.getValue() - 1;
    }

    /** The month's return; the part so far, for the last month. */
    public double in(YearMonth month) {
        return month.isAfter(YearMonth.from(lastDay()))
                ? Double.NaN
                : between(month.atDay(1).minusDays(1), month.atEndOfMonth());
    }

    public double in(Year year) {
        return year.getValue() > lastDay().getYear()
                ? Double.NaN
                : between(
                        year.atDay(1).minusDays(1), year.atMonth(Month.DECEMBER).atEndOfMonth());
    }

    /** Over this month and the whole months before it, so that the span starts at a month's end. */
    public double overMonths(int months) {
        return between(YearMonth.from(lastDay()).minusMonths(months).atEndOfMonth(), lastDay());
    }

    public double sinceStart() {
        return between(levels.firstKey(), lastDay());
    }

    /** NaN for less than a year, which it would only exaggerate. */
    public double annualised() {
        double years = ChronoUnit.DAYS.between(levels.firstKey(), lastDay()) / DAYS_IN_YEAR;
        return years < 1 ? Double.NaN : Math.pow(1 + sinceStart(), 1 / years) - 1;
    }

    /** The sample standard deviation of daily returns, annualised. */
    public double volatility() {
        double[] closes =
                levels.values().stream().mapToDouble(Double::doubleValue).toArray();
        double[] returns = IntStream.range(1, closes.length)
                .filter(day -> closes[day - 1] > 0)
                .mapToDouble(day -> closes[day] / closes[day - 1] - 1)
                .toArray();
        double mean = Arrays.stream(returns).average().orElse(0);
        double squares = Arrays.stream(returns)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return returns.length < 2 ? Double.NaN : Math.sqrt(squares / (returns.length - 1) * TRADING_DAYS);
    }

    /** The deepest fall from an earlier high, as a negative fraction. */
    public double worstDrawdown() {
        return Collections.min(drawdowns().values());
    }

    /** How far each day is below the highest level so far, as a negative fraction. */
    public Map<LocalDate, Double> drawdowns() {
        Map<LocalDate, Double> drawdowns = new TreeMap<>();
        double high = 0;
        for (Map.Entry<LocalDate, Double> close : levels.entrySet()) {
            high = Math.max(high, close.getValue());
            drawdowns.put(close.getKey(), close.getValue() / high - 1);
        }
        return drawdowns;
    }

    /** {@link #volatility()} over the returns of so many days, for each day that has them. */
    public Map<LocalDate, Double> trailingVolatility(int returns) {
        List<LocalDate> days = List.copyOf(levels.keySet());
        Map<LocalDate, Double> trailing = new TreeMap<>();
        IntStream.range(returns, days.size())
                .forEach(day -> trailing.put(
                        days.get(day),
                        new Performance(levels.subMap(days.get(day - returns), true, days.get(day), true))
                                .volatility()));
        return trailing;
    }
}

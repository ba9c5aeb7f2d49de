package dev.indexwright.formula.columns;

import dev.indexwright.calc.Parallel;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Window;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Functions over earlier business days. Each window is worked out whole, never from the one before, so its last bit does not depend
 * on where a run began.
 */
public final class Windows {
    /** Of numbers, which is 128 MB. Past it, the days that were read longest ago are worked out again when they are needed. */
    private static final long MOST_KEPT = 16L << 20;

    private static final int FEWEST_DAYS_KEPT = 4;

    private final BusinessCalendar calendar;
    private final LocalDate start;
    private final Function<LocalDate, Frame> frames;
    private final Map<LocalDate, Evaluator> days = new LinkedHashMap<>(FEWEST_DAYS_KEPT, 1, true);
    private final Map<Window, DecayingMean> means = new HashMap<>();

    /** An {@code ewma} is seeded on the start day, and is empty before it. */
    public Windows(BusinessCalendar calendar, LocalDate start, Function<LocalDate, Frame> frames) {
        this.calendar = calendar;
        this.start = start;
        this.frames = frames;
    }

    public Values on(LocalDate day, Window window, Frame frame) {
        Formula subject = window.parts().get(0);
        if (window.statistic() == Window.Statistic.EWMA) {
            return day.isBefore(start) ? Values.common(Double.NaN) : decaying(day, window, frame.size());
        }
        boolean lags = window.statistic() == Window.Statistic.LAG || window.statistic() == Window.Statistic.CHANGE;
        List<LocalDate> span = span(day, window.days() + (lags ? 1 : 0));
        if (span.isEmpty()) {
            return Values.common(Double.NaN);
        }
        if (lags) {
            Values then = earlier(span.get(0), subject, day);
            if (window.statistic() == Window.Statistic.LAG) {
                return then;
            }
            Values now = value(day, subject);
            return Arithmetic.finite(
                    window, now.combine(then, (value, old) -> value / old - 1), List.of(now, then), frame.known());
        }
        return moving(
                window,
                window.parts().stream()
                        .map(part -> span.stream()
                                .map(each -> earlier(each, part, day))
                                .toList())
                        .toList(),
                frame);
    }

    /** The business days that end on the day, oldest first; none if the calendar does not reach so far back. */
    private List<LocalDate> span(LocalDate last, int count) {
        Deque<LocalDate> span = new ArrayDeque<>();
        for (LocalDate day = last; span.size() < count && calendar.covers(day); day = day.minusDays(1)) {
            if (calendar.isOpen(day)) {
                span.addFirst(day);
            }
        }
        return span.size() < count ? List.of() : List.copyOf(span);
    }

    /** A cell that was empty on an earlier day leaves the window empty, but is no gap in today's data. */
    private Values earlier(LocalDate day, Formula formula, LocalDate today) {
        Values values = value(day, formula);
        return day.equals(today) ? values : values.with(values.gaps().faults());
    }

    private Values value(LocalDate day, Formula formula) {
        Evaluator evaluator = days.computeIfAbsent(day, key -> new Evaluator(frames.apply(day)));
        Values values = evaluator.of(formula);
        long most = Math.max(
                FEWEST_DAYS_KEPT, MOST_KEPT / (1L + (long) evaluator.frame().size() * evaluator.columns()));
        while (days.size() > most) {
            days.remove(days.keySet().iterator().next());
        }
        return values;
    }

    private static Values moving(Window window, List<List<Values>> series, Frame frame) {
        double[] results = new double[frame.size()];
        boolean[] faulty = new boolean[results.length];
        Parallel.over(results.length, security -> {
            double[] one = row(series.get(0), security);
            double[] other = series.size() == 1 ? one : row(series.get(1), security);
            boolean complete = one.length > 0 && other.length > 0;
            double result = complete ? summary(window.statistic(), one, other) : Double.NaN;
            faulty[security] = complete && !Double.isFinite(result);
            results[security] = faulty[security] ? Double.NaN : result;
        });
        Gap.Cause cause = series.size() == 1 ? Gap.Cause.TOO_LARGE : Gap.Cause.DIVISION_BY_ZERO;
        Gaps own = Gaps.of(window, cause, frame.known()).among(security -> faulty[security]);
        return Values.of(results)
                .with(series.stream().flatMap(List::stream).map(Values::gaps).reduce(own, Gaps::and));
    }

    /** One security's values; none if any is empty. */
    private static double[] row(List<Values> days, int security) {
        double[] values = new double[days.size()];
        for (int day = 0; day < values.length; day++) {
            values[day] = days.get(day).at(security);
            if (Double.isNaN(values[day])) {
                return new double[0];
            }
        }
        return values;
    }

    static double summary(Window.Statistic statistic, double[] values, double[] others) {
        return switch (statistic) {
            case MOVING_SUM -> Samples.sum(values);
            case MOVING_MEAN -> Samples.mean(values);
            case MOVING_MIN -> Arrays.stream(values).min().orElseThrow();
            case MOVING_MAX -> Arrays.stream(values).max().orElseThrow();
            case MOVING_MEDIAN -> Samples.median(values);
            case MOVING_STDEV -> Samples.standardDeviation(values);
            default -> Samples.correlation(values, others);
        };
    }

    private Values decaying(LocalDate day, Window window, int size) {
        DecayingMean mean = means.get(window);
        if (mean == null || mean.day().isAfter(day)) {
            LocalDate first = span(start, window.days()).stream().findFirst().orElse(start);
            mean = new DecayingMean(window, size, first.minusDays(1));
            means.put(window, mean);
        }
        for (LocalDate next : calendar.businessDays(mean.day().plusDays(1), day)) {
            mean.add(next, value(next, window.parts().get(0)));
        }
        return mean.values();
    }
}

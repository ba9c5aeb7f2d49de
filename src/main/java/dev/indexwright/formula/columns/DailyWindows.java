package dev.indexwright.formula.columns;

import static java.util.Objects.requireNonNull;

import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Window;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Functions over earlier days, where formulas are worked out on every day in turn, as a strategy's are. It keeps what each window looks at, so a
 * formula can read its own past and can never read a later day. Days are numbered from 0.
 */
public final class DailyWindows {
    private final List<Window> windows;
    private final List<LocalDate> days;
    private final int start;
    private final Map<Formula, Past> pasts = new HashMap<>();
    private final Map<Window, DecayingMean> means = new HashMap<>();
    private final Map<Window, Past> decayed = new HashMap<>();

    /** One formula's values so far: one row while every member has had the same, and then one for each. */
    private final class Past {
        private double[][] rows = {new double[days.size()]};
        private final NavigableMap<Integer, Gaps> lacks = new TreeMap<>();
        private int known;

        /** Takes the next day's values, unless it has them already. */
        void add(int day, Supplier<Values> today, int size) {
            if (day < known) {
                return;
            }
            Values values = today.get();
            if (rows.length < size && !values.isCommon()) {
                double[] shared = rows[0];
                rows = Stream.generate(shared::clone).limit(size).toArray(double[][]::new);
            }
            for (int member = 0; member < rows.length; member++) {
                rows[member][day] = values.at(member);
            }
            if (!values.gaps().lacks().isEmpty()) {
                lacks.put(day, values.gaps().lacks());
            }
            known = day + 1;
        }

        double[] row(int member) {
            return rows[rows.length == 1 ? 0 : member];
        }

        Values on(int day) {
            return rows.length == 1 ? Values.common(rows[0][day]) : Values.of(rows.length, member -> rows[member][day]);
        }

        /** The needed values that were empty from one day to another. */
        Gaps lacks(int first, int last) {
            return lacks.subMap(first, true, last, true).values().stream().reduce(Gaps.NONE, Gaps::and);
        }
    }

    /** An {@code ewma} is seeded on the day numbered {@code start}, and is empty before it. */
    public DailyWindows(Collection<Formula> formulas, List<LocalDate> days, int start) {
        this.windows = formulas.stream()
                .flatMap(Formula::withParts)
                .filter(Window.class::isInstance)
                .map(Window.class::cast)
                .distinct()
                .toList();
        this.days = days;
        this.start = start;
    }

    /** To be called at each day's close in turn, whether or not anything was worked out on it. */
    public void close(int day, Evaluator today) {
        for (Window window : windows) {
            window.parts().forEach(part -> past(part, day, today));
            if (window.statistic() == Window.Statistic.EWMA) {
                decaying(window, day, today);
            }
        }
    }

    /** A window that ends on the day that is being worked out, or on any that has closed. */
    public Values on(int day, Window window, Evaluator today) {
        Formula subject = window.parts().get(0);
        boolean lags = window.statistic() == Window.Statistic.LAG;
        int first = day - window.reach();
        if (lags && first == day) {
            return today.of(subject);
        }
        Values values = switch (window.statistic()) {
            case LAG -> earlier(subject, first);
            case CHANGE -> {
                List<Values> ends = List.of(today.of(subject), earlier(subject, first));
                yield Arithmetic.finite(
                        window,
                        ends.get(0).combine(ends.get(1), (now, then) -> now / then - 1),
                        ends,
                        today.frame().known());
            }
            case EWMA -> decaying(window, day, today).on(day);
            default -> moving(window, first, day, today);
        };
        BitSet empty = values.isCommon() && !values.isEmpty(0)
                ? new BitSet()
                : values.emptyAmong(today.frame().known());
        Gaps lacks = empty.isEmpty()
                ? Gaps.NONE
                : window.parts().stream()
                        .map(pasts::get)
                        .filter(Objects::nonNull)
                        .map(past -> past.lacks(first, lags ? first : day))
                        .reduce(Gaps.NONE, Gaps::and)
                        .among(empty::get);
        return values.with(values.gaps().and(lacks).and(Gaps.of(window, Gap.Cause.NO_HISTORY, empty)));
    }

    private Values earlier(Formula subject, int day) {
        return day < 0
                ? Values.common(Double.NaN)
                : requireNonNull(pasts.get(subject)).on(day);
    }

    private Past past(Formula subject, int day, Evaluator today) {
        Past past = pasts.computeIfAbsent(subject, none -> new Past());
        past.add(day, () -> today.of(subject), today.frame().size());
        return past;
    }

    private Values moving(Window window, int first, int day, Evaluator today) {
        Past one = past(window.parts().get(0), day, today);
        Past other = past(window.parts().get(window.parts().size() - 1), day, today);
        if (first < 0) {
            return Values.common(Double.NaN);
        }
        IntToDoubleFunction summary = member -> {
            double[] values = Arrays.copyOfRange(one.row(member), first, day + 1);
            double[] others =
                    window.parts().size() == 1 ? values : Arrays.copyOfRange(other.row(member), first, day + 1);
            // Every statistic but the median is empty by itself if one of its values is.
            boolean hidesEmpty = window.statistic() == Window.Statistic.MOVING_MEDIAN
                    && Arrays.stream(values).anyMatch(Double::isNaN);
            double result = hidesEmpty ? Double.NaN : Windows.summary(window.statistic(), values, others);
            return Double.isFinite(result) ? result : Double.NaN;
        };
        return one.rows.length == 1 && other.rows.length == 1
                ? Values.common(summary.applyAsDouble(0))
                : Values.of(today.frame().size(), summary);
    }

    private Past decaying(Window window, int day, Evaluator today) {
        int size = today.frame().size();
        Past subject = past(window.parts().get(0), day, today);
        Past past = decayed.computeIfAbsent(window, none -> new Past());
        past.add(
                day,
                () -> {
                    DecayingMean mean =
                            means.computeIfAbsent(window, none -> new DecayingMean(window, size, days.get(day)));
                    if (day > start - window.days()) {
                        mean.add(days.get(day), subject.on(day));
                    }
                    return day < start
                            ? Values.common(Double.NaN)
                            : subject.rows.length == 1
                                    ? Values.common(mean.values().at(0))
                                    : mean.values();
                },
                size);
        return past;
    }
}

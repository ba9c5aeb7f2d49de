package dev.indexwright.run.reconcile;

import static java.util.Objects.requireNonNull;

import dev.indexwright.market.PublishedLevels;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The daily gaps between one of our series and its official one. Days are known by their positions. */
final class SeriesGaps {

    static final double BASIS_POINTS = 10_000;

    /** Sums in another order differ by less than this, in basis points. */
    private static final double NOISE = 1e-6;

    private static final int LONGEST_REVERSAL = 10;

    /** Of a gap at its widest, what may be left once it counts as undone. */
    private static final double LEFT_OVER = 0.15;

    private final Pairing.Pair pair;
    private final List<Reconciliation.Day> days = new ArrayList<>();

    /** Days on which a gap opens and is undone, or one day whose gap stays. Both ends are included. */
    record Episode(int first, int last) {

        boolean reverses() {
            return last > first;
        }

        IntStream days() {
            return IntStream.rangeClosed(first, last);
        }
    }

    SeriesGaps(Pairing.Pair pair, OptionalDouble tolerance) {
        this.pair = pair;
        LevelSeries ours = pair.ours();
        NavigableMap<LocalDate, Double> theirs = pair.official().levels();
        List<LocalDate> common =
                ours.levels().keySet().stream().filter(theirs::containsKey).toList();
        for (int at = isChained() ? 1 : 0; at < common.size(); at++) {
            LocalDate day = common.get(at);
            LocalDate previous = common.get(Math.max(0, at - 1));
            double before = requireNonNull(theirs.get(previous));
            double level = requireNonNull(theirs.get(day));
            double ourReturn = change(ours.on(previous), ours.on(day));
            double theirReturn = change(before, level);
            double rounding = isChained()
                    ? (pair.official().rounding(day) + pair.official().rounding(previous) * Math.abs(1 + theirReturn))
                            / Math.abs(before)
                    : pair.official().rounding(day) / Math.abs(level);
            days.add(new Reconciliation.Day(
                    previous,
                    day,
                    ours.on(day),
                    level,
                    ourReturn,
                    theirReturn,
                    BASIS_POINTS * (isChained() ? ourReturn - theirReturn : change(level, ours.on(day))),
                    tolerance.orElse(Double.isFinite(rounding) ? BASIS_POINTS * rounding : 0) + NOISE));
        }
    }

    /** From zero, any move counts as a whole. */
    private static double change(double from, double to) {
        return from == 0 ? Math.signum(to) : to / from - 1;
    }

    /** False of a measure, such as a volatility, whose levels are compared themselves. */
    boolean isChained() {
        return pair.ours().returnType() != ReturnType.LEVEL;
    }

    LevelSeries ours() {
        return pair.ours();
    }

    PublishedLevels official() {
        return pair.official();
    }

    List<Reconciliation.Day> days() {
        return days;
    }

    Reconciliation.Day day(int position) {
        return days.get(position);
    }

    double gap(int position) {
        return days.get(position).gap();
    }

    IntStream breaks() {
        return IntStream.range(0, days.size())
                .filter(position -> days.get(position).isBreak());
    }

    /** The sum of some days' gaps, without their signs. */
    double size(IntStream positions) {
        return positions.mapToDouble(position -> Math.abs(gap(position))).sum();
    }

    /** In the return over all the days; for a measure, on the last. */
    double overall() {
        Reconciliation.Day last = days.get(days.size() - 1);
        LocalDate first = days.get(0).previous();
        return isChained()
                ? BASIS_POINTS
                        * (change(ours().on(first), last.ours())
                                - change(requireNonNull(official().levels().get(first)), last.official()))
                : last.gap();
    }

    /** Every break is in one. */
    List<Episode> episodes() {
        List<Episode> episodes = new ArrayList<>();
        for (int first = 0; first < days.size(); first++) {
            if (days.get(first).isBreak()) {
                episodes.add(new Episode(first, isChained() ? undoneOn(first) : first));
                first = episodes.get(episodes.size() - 1).last();
            }
        }
        return episodes;
    }

    /** A day of noise does not open an episode that a far larger gap then fills. */
    private int undoneOn(int first) {
        double open = gap(first);
        double widest = Math.abs(open);
        for (int day = first + 1;
                day < Math.min(days.size(), first + LONGEST_REVERSAL + 1)
                        && widest * LEFT_OVER * LEFT_OVER <= Math.abs(gap(first));
                day++) {
            open += gap(day);
            if (Math.abs(open)
                            <= Math.min(
                                    widest / 2,
                                    LEFT_OVER * widest + days.get(day).tolerance())
                    && Math.abs(gap(day)) > LEFT_OVER * widest) {
                return day;
            }
            widest = Math.max(widest, Math.abs(open));
        }
        return first;
    }
}

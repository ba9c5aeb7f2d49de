package dev.indexwright.run.reconcile;

import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.Reconciliation.Cause;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The causes that show only over many days. */
final class SpanCauses {

    /** Breaks with no more quiet days than this between them are one run. */
    private static final int LONGEST_LULL = 8;

    private static final int FEWEST_DAYS = 3;
    private static final int FEWEST_FOR_A_DRIFT = 5;

    /** A cause that leaves no more than this share of the gaps explains them. */
    private static final double LEFT_OVER = 0.2;

    private static final double CLEAR_T_STATISTIC = 4;
    private static final double DAYS_IN_YEAR = 365;

    private final SeriesGaps gaps;
    private final List<LocalDate> ourDays;

    SpanCauses(SeriesGaps gaps) {
        this.gaps = gaps;
        this.ourDays = List.copyOf(gaps.ours().levels().keySet());
    }

    /** Some days' breaks, in runs. */
    List<List<Integer>> runs(IntPredicate among) {
        List<List<Integer>> runs = new ArrayList<>();
        int previous = Integer.MIN_VALUE;
        for (int day : gaps.breaks().filter(among).toArray()) {
            if (day > previous + LONGEST_LULL + 1) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(day);
            previous = day;
        }
        return runs;
    }

    private String span(List<Integer> days) {
        return "from " + gaps.day(days.get(0)).date() + " to "
                + gaps.day(days.get(days.size() - 1)).date();
    }

    /** The share of some days' gaps that is gone if we had other levels. Days that those lack are passed over. */
    private double fit(List<Integer> days, Function<LocalDate, Optional<Double>> levels) {
        double before = 0;
        double after = 0;
        int counted = 0;
        for (int position : days) {
            Reconciliation.Day day = gaps.day(position);
            Optional<Double> gap = levels.apply(day.date())
                    .flatMap(level -> gaps.isChained()
                            ? levels.apply(day.previous()).map(previous -> level / previous - 1 - day.officialReturn())
                            : Optional.of(level / day.official() - 1));
            if (gap.isPresent()) {
                before += Math.abs(day.gap());
                after += Math.max(0, Math.abs(SeriesGaps.BASIS_POINTS * gap.get()) - day.tolerance());
                counted++;
            }
        }
        return counted >= FEWEST_DAYS && 2 * counted > days.size() ? 1 - after / before : 0;
    }

    /** By one of our business days, or by a day of the calendar. */
    Optional<Finding> shift(List<Integer> run) {
        NavigableMap<LocalDate, Double> ours = gaps.ours().levels();
        // Where a shift starts and ends, a return spans two days or none.
        List<Integer> inner = run.size() > FEWEST_DAYS + 1 ? run.subList(1, run.size() - 1) : run;
        return IntStream.of(-1, 1)
                .boxed()
                .map(step -> {
                    double fit = Math.max(
                            fit(
                                    inner,
                                    day -> Optional.of(Collections.binarySearch(ourDays, day) + step)
                                            .filter(at -> at >= 0 && at < ourDays.size())
                                            .map(ourDays::get)
                                            .map(ours::get)),
                            fit(
                                    inner,
                                    day -> Optional.ofNullable(ours.floorEntry(day.plusDays(step)))
                                            .map(Map.Entry::getValue)));
                    return new Finding(
                            Cause.Type.SHIFTED_DATES,
                            "",
                            run,
                            fit,
                            0.98,
                            "The official figure for each day is ours for the day %s, %s. Moving the dates removes %s of the gaps. Either the official file is dated a day %s, or our prices a day %s."
                                    .formatted(
                                            step < 0 ? "before" : "after",
                                            span(run),
                                            Numbers.percent(fit, 1),
                                            step < 0 ? "late" : "early",
                                            step < 0 ? "early" : "late"));
                })
                .max(Comparator.comparingDouble(Finding::fit))
                .filter(finding -> finding.fit() >= 1 - 2 * LEFT_OVER);
    }

    /** As when a price return is held against a total return. */
    Optional<Finding> otherSeries(List<LevelSeries> all) {
        List<Integer> breaks = gaps.breaks().boxed().toList();
        return all.stream()
                .map(other -> {
                    double fit = fit(
                            breaks, day -> Optional.ofNullable(other.levels().get(day)));
                    return new Finding(
                            Cause.Type.OTHER_SERIES,
                            other.label(),
                            breaks,
                            fit,
                            1,
                            "The official figures follow our %s return of index %s in %s, which removes %s of the gaps."
                                    .formatted(
                                            other.returnType().keyword(),
                                            other.index(),
                                            other.currency(),
                                            Numbers.percent(fit, 1)));
                })
                .max(Comparator.comparingDouble(Finding::fit))
                .filter(finding -> finding.fit() >= 1 - LEFT_OVER / 4);
    }

    /** Whether some days' gaps add up to more than their rounding could. */
    boolean buildsUp(List<Integer> days) {
        return gaps.isChained()
                && Math.abs(sum(days))
                        > Math.sqrt(days.size())
                                * days.stream()
                                        .mapToDouble(day -> gaps.day(day).tolerance())
                                        .max()
                                        .orElse(0);
    }

    double sum(List<Integer> days) {
        return days.stream().mapToDouble(gaps::gap).sum();
    }

    private double calendarDays(int position) {
        return (double) ChronoUnit.DAYS.between(
                gaps.day(position).previous(), gaps.day(position).date());
    }

    /** A gap that grows in a straight line with the calendar, over these days but for any quiet ones at either end. */
    Optional<Finding> drift(List<Integer> all) {
        List<Integer> days = trimmed(all);
        if (days.size() < FEWEST_FOR_A_DRIFT || !buildsUp(days)) {
            return Optional.empty();
        }
        double total = sum(days);
        double daily = total / days.stream().mapToDouble(this::calendarDays).sum();
        double off = 0;
        double furthest = 0;
        double squares = 0;
        for (int day : days) {
            double miss = gaps.gap(day) - daily * calendarDays(day);
            off += miss;
            furthest = Math.max(furthest, Math.abs(off) - gaps.day(day).tolerance());
            squares += Math.pow(Math.max(0, Math.abs(miss) - gaps.day(day).tolerance()), 2);
        }
        return Optional.of(new Finding(
                        Cause.Type.DRIFT,
                        "",
                        days,
                        1 - furthest / Math.abs(total),
                        0.9,
                        "We %s steadily, by %s a year, %s. That is %s in all. A fee, a coupon rate, a tax or an interest rate that differs would do this."
                                .formatted(
                                        total > 0 ? "gain on the official index" : "fall behind the official index",
                                        Numbers.gapSize(daily * DAYS_IN_YEAR),
                                        span(days),
                                        Numbers.gap(total))))
                .filter(finding -> finding.fit() >= 1 - LEFT_OVER)
                .filter(finding -> Math.abs(total) > 0)
                .filter(isClear(total, squares));
    }

    private static Predicate<Finding> isClear(double total, double squares) {
        return finding -> Math.abs(total) >= CLEAR_T_STATISTIC * Math.sqrt(squares);
    }

    private List<Integer> trimmed(List<Integer> days) {
        int first = 0;
        int last = days.size();
        for (double open = 0;
                first < last
                        && Math.abs(open + gaps.gap(days.get(first)))
                                <= gaps.day(days.get(first)).tolerance();
                first++) {
            open += gaps.gap(days.get(first));
        }
        for (double open = 0;
                first < last
                        && Math.abs(open + gaps.gap(days.get(last - 1)))
                                <= gaps.day(days.get(last - 1)).tolerance();
                last--) {
            open += gaps.gap(days.get(last - 1));
        }
        return days.subList(first, last);
    }

    /** A run of breaks that starts just after new holdings were set. One that is there from the first day needs more to show for it. */
    Optional<Finding> rebalancing(List<Integer> run, DayClues clues) {
        Reconciliation.Day first = gaps.day(run.get(0));
        Optional<LocalDate> setOn = clues.setOn(first.date());
        if (setOn.isEmpty() || run.size() < FEWEST_DAYS) {
            return Optional.empty();
        }
        int late = Collections.binarySearch(ourDays, first.previous()) - Collections.binarySearch(ourDays, setOn.get());
        long periods = run.stream()
                .flatMap(day -> clues.setOn(gaps.day(day).date()).stream())
                .distinct()
                .count();
        int length = run.get(run.size() - 1) - run.get(0) + 1;
        Optional<HeldTooMuch.Tilt> tilt = clues.tilts().after(setOn.get());
        // The smaller the gaps are beside the tolerance, the longer it takes for one to show.
        boolean starts = late <= 2.0 * length / run.size() && run.get(0) > Math.max(0, late);
        if (2 * periods > length || !(starts || tilt.isPresent())) {
            return Optional.empty();
        }
        String follows = tilt.map(one ->
                        " The gaps follow the return of %s against the index's, as if it were %s of our index and %s of the official one."
                                .formatted(
                                        one.id(),
                                        Numbers.percent(one.weight(), 2),
                                        Numbers.percent(Math.max(0, one.weight() - one.extraWeight()), 2)))
                .orElse(" Levels alone cannot tell which; the official constituents can.");
        return Optional.of(new Finding(
                Cause.Type.REBALANCING,
                tilt.map(HeldTooMuch.Tilt::id).orElse(""),
                run,
                1,
                tilt.isPresent() ? 0.9 : late <= 1 ? 0.75 : 0.55,
                (starts
                                ? "The returns agree up to the rebalancing of " + setOn.get() + ". They then differ on "
                                : "The returns differ on ")
                        + Numbers.count(run.size(), "day") + ", " + span(run)
                        + ", as other members or weights would make them." + follows));
    }

    Finding unknown(List<Integer> run, boolean reverses) {
        String seen = run.size() == 1
                ? "The gap of " + Numbers.gap(gaps.gap(run.get(0))) + " on "
                        + gaps.day(run.get(0)).date() + " stays"
                : "There are gaps on " + Numbers.count(run.size(), "day") + ", " + span(run) + ", which add up to "
                        + Numbers.gap(sum(run));
        return new Finding(
                Cause.Type.UNKNOWN,
                "",
                run,
                1,
                0.1,
                seen + ". Nothing in our data stands out, so the levels alone cannot tell why. "
                        + (reverses
                                ? "A wrong price on the official side would open a gap and close it like this."
                                : run.size() >= FEWEST_FOR_A_DRIFT
                                        ? "Prices from another source, or another time of day, would do this."
                                        : "That day's official constituents, with their prices, would."));
    }
}

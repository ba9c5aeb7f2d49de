package dev.indexwright.formula.columns;

import dev.indexwright.calc.BitSets;
import dev.indexwright.field.Unit;
import dev.indexwright.formula.Aggregate;
import dev.indexwright.formula.Formula;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Functions over groups of securities. */
public final class Groups {
    private static final int NONE = -1;

    private final Aggregate aggregate;
    private final Values subject;
    private final int[] groupOf;
    private final BitSet counted = new BitSet();
    private final Gaps gaps;
    private int groups = 1;

    private Groups(Aggregate aggregate, Evaluator evaluator, Frame frame) {
        this.aggregate = aggregate;
        this.subject = isId(aggregate.subject())
                ? Values.of(frame.size(), security -> security)
                : evaluator.of(aggregate.subject());
        this.groupOf = new int[frame.size()];
        Gaps ofKeys = Gaps.NONE;
        for (Formula key : aggregate.per()) {
            Values values = isId(key) ? Values.of(frame.size(), security -> security) : evaluator.of(key);
            divideBy(values);
            ofKeys = ofKeys.and(values.gaps());
        }
        Values where = aggregate.where() == null ? Values.common(1) : evaluator.of(aggregate.where());
        BitSet meeting = (BitSet) frame.population().clone();
        meeting.andNot(where.gaps().lacks().securities());
        for (int security = meeting.nextSetBit(0); security >= 0; security = meeting.nextSetBit(security + 1)) {
            if (where.holds(security) && groupOf[security] != NONE && !subject.isEmpty(security)) {
                counted.set(security);
            }
        }
        Gaps own = aggregate.statistic().isPlace()
                ? subject.gaps()
                : subject.gaps().faults();
        this.gaps = ofKeys.and(where.gaps().faults())
                .and(own.among(security -> meeting.get(security) && where.holds(security)));
    }

    /** Two ids that differ only in case are two securities, though they are one text. */
    public static boolean isId(Formula formula) {
        return formula.unit() == Unit.IDENTIFIER;
    }

    static Values of(Aggregate aggregate, Evaluator evaluator, Frame frame) {
        return new Groups(aggregate, evaluator, frame).values();
    }

    /** The securities whose values went into one security's result. */
    public static BitSet counted(Aggregate aggregate, Evaluator evaluator, int security) {
        Groups all = new Groups(aggregate, evaluator, evaluator.frame());
        return BitSets.of(all.counted.stream().filter(other -> all.groupOf[other] == all.groupOf[security]));
    }

    /** The securities whose result draws on one with another label than their own. */
    public static BitSet mixing(Aggregate aggregate, Evaluator evaluator, IntFunction<String> label) {
        Groups all = new Groups(aggregate, evaluator, evaluator.frame());
        Map<Integer, Set<String>> labels = all.counted.stream()
                .boxed()
                .collect(Collectors.groupingBy(
                        security -> all.groupOf[security], Collectors.mapping(label::apply, Collectors.toSet())));
        return BitSets.of(evaluator.frame().population().stream()
                .filter(security -> labels.getOrDefault(all.groupOf[security], Set.of()).stream()
                        .anyMatch(other -> !other.equals(label.apply(security)))));
    }

    private void divideBy(Values key) {
        record Part(int group, double value) {}
        Map<Part, Integer> numbers = new HashMap<>();
        for (int security = 0; security < groupOf.length; security++) {
            groupOf[security] = groupOf[security] == NONE || key.isEmpty(security)
                    ? NONE
                    : numbers.computeIfAbsent(
                            new Part(groupOf[security], key.at(security) + 0.0), part -> numbers.size());
        }
        groups = numbers.size();
    }

    private Values values() {
        double[][] byGroup = byGroup();
        double[] results = new double[groupOf.length];
        BitSet faulty = new BitSet();
        if (aggregate.statistic().isPlace()) {
            Arrays.fill(results, Double.NaN);
            List<DoubleUnaryOperator> places =
                    Arrays.stream(byGroup).map(this::places).toList();
            counted.stream()
                    .forEach(security ->
                            results[security] = places.get(groupOf[security]).applyAsDouble(subject.at(security)));
            counted.stream().filter(security -> Double.isNaN(results[security])).forEach(faulty::set);
        } else {
            double[] ofGroups =
                    Arrays.stream(byGroup).mapToDouble(this::summary).toArray();
            Arrays.setAll(results, security -> groupOf[security] == NONE ? Double.NaN : ofGroups[groupOf[security]]);
            IntStream.range(0, results.length)
                    .filter(security -> Double.isInfinite(results[security]))
                    .forEach(faulty::set);
        }
        Gap.Cause cause = aggregate.statistic().isPlace() ? Gap.Cause.DIVISION_BY_ZERO : Gap.Cause.TOO_LARGE;
        return Values.of(results).without(faulty, results.length).with(gaps.and(Gaps.of(aggregate, cause, faulty)));
    }

    private double[][] byGroup() {
        int[] counts = new int[groups];
        counted.stream().forEach(security -> counts[groupOf[security]]++);
        double[][] values = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
        Arrays.fill(counts, 0);
        counted.stream()
                .forEach(security ->
                        values[groupOf[security]][counts[groupOf[security]]++] = subject.at(security) + 0.0);
        return values;
    }

    private double summary(double[] values) {
        return switch (aggregate.statistic()) {
            case SUM -> Samples.sum(values);
            case COUNT -> values.length;
            case COUNT_DISTINCT -> (double) Arrays.stream(values).distinct().count();
            case MEAN -> Samples.mean(values);
            case MEDIAN -> Samples.median(values);
            case LOWEST -> Arrays.stream(values).min().orElse(Double.NaN);
            default -> Arrays.stream(values).max().orElse(Double.NaN);
        };
    }

    private DoubleUnaryOperator places(double[] values) {
        if (aggregate.statistic() == Aggregate.Statistic.CAPPED) {
            return cappedShares(values, aggregate.limit());
        }
        double sign = aggregate.descending() ? -1 : 1;
        if (aggregate.statistic() == Aggregate.Statistic.ZSCORE) {
            double mean = Samples.mean(values);
            double deviation = Samples.standardDeviation(values);
            return value -> deviation > 0 ? sign * (value - mean) / deviation + 0.0 : Double.NaN;
        }
        double[] sorted =
                Arrays.stream(values).map(value -> sign * value).sorted().toArray();
        return value -> {
            double before = countBelow(sorted, sign * value);
            return aggregate.statistic() == Aggregate.Statistic.RANK
                    ? before + 1
                    : sorted.length == 1 ? 1 : before / (sorted.length - 1);
        };
    }

    /** The largest are held at the limit, one after another, until the rest fit under it. A group with a negative value has no shares. */
    private static DoubleUnaryOperator cappedShares(double[] values, double limit) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        if (sorted.length == 0 || sorted[0] < 0) {
            return value -> Double.NaN;
        }
        double[] totals = sorted.clone();
        for (int next = 1; next < totals.length; next++) {
            totals[next] += totals[next - 1];
        }
        int free = sorted.length;
        while (free > 0 && sorted[free - 1] * (1 - (sorted.length - free) * limit) > limit * totals[free - 1]) {
            free--;
        }
        double factor = free == 0 || totals[free - 1] == 0
                ? Double.POSITIVE_INFINITY
                : (1 - (sorted.length - free) * limit) / totals[free - 1];
        return value -> value == 0 ? 0 : Math.min(limit, value * factor);
    }

    private static int countBelow(double[] sorted, double value) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

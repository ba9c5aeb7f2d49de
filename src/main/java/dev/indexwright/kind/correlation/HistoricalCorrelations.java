package dev.indexwright.kind.correlation;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.risk.Correlation;
import dev.indexwright.kind.Chain;
import dev.indexwright.kind.Proof;
import dev.indexwright.kind.correlation.CorrelationFamily.Pair;
import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.plausibility.Plausibility;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Realised correlations, for each day of a run that has a full window behind it. */
final class HistoricalCorrelations {

    private final CorrelationFamily.Settings settings;
    private final List<LocalDate> days;
    private final int first;
    private final Episodes episodes;
    private final Plausibility plausibility;
    private final Map<String, double[]> levels = new HashMap<>();
    private final Map<String, BitSet> usable = new HashMap<>();
    private final Map<String, Correlation.Sums> closingSums = new TreeMap<>();

    /** The days include those before the run's first, which is at that position. */
    HistoricalCorrelations(
            CorrelationFamily.Settings settings,
            List<LocalDate> days,
            int first,
            Episodes episodes,
            MarketWatch watch) {
        this.settings = settings;
        this.days = days;
        this.first = first;
        this.episodes = episodes;
        this.plausibility = new Plausibility(
                doubt -> episodes.add(requireNonNull(doubt.date()), doubt.id(), doubt.type(), doubt.detail()), watch);
    }

    void add(
            String id,
            NavigableMap<LocalDate, Double> values,
            Function<LocalDate, Location> place,
            List<NavigableMap<LocalDate, Double>> peers) {
        double[] onDays = days.stream()
                .mapToDouble(day -> values.getOrDefault(day, Double.NaN))
                .toArray();
        Quantity quantity = Quantity.sharePrice(settings.splitJump());
        for (int day = 0; day < onDays.length; day++) {
            if (onDays[day] <= 0) {
                throw new InputException(
                        place.apply(days.get(day)),
                        "%s is %s on %s, and a return needs a level above zero"
                                .formatted(id, Numbers.exact(onDays[day]), days.get(day)));
            }
            LocalDate date = days.get(day);
            plausibility.check(id, quantity, values, date, () -> Plausibility.mostMove(peers, date));
            plausibility.watch().used(date, id, quantity, values, date);
        }
        if (settings.window() > 0) {
            // A missing level is the one before it, even if that is from before the days of this run.
            levels.put(
                    id,
                    days.stream()
                            .map(values::floorEntry)
                            .mapToDouble(latest -> latest == null ? Double.NaN : latest.getValue())
                            .toArray());
            usable.put(id, usableDays(id, onDays, values.firstKey()));
        } else {
            levels.put(id, onDays);
        }
    }

    private BitSet usableDays(String id, double[] values, LocalDate begins) {
        int[] missingBefore = new int[values.length + 1];
        IntStream.range(0, values.length)
                .forEach(day -> missingBefore[day + 1] = missingBefore[day] + (Double.isNaN(values[day]) ? 1 : 0));
        Map<Integer, Coverage> windows = new TreeMap<>();
        for (int day = first; day < values.length; day++) {
            if (day < settings.window() || days.get(day - settings.window()).isBefore(begins)) {
                episodes.add(
                        days.get(day),
                        id,
                        Warning.Type.NO_LEVEL,
                        "its history is too short for a window of " + Numbers.count(settings.window(), "day")
                                + ": it begins on " + begins);
            } else {
                windows.put(
                        day,
                        new Coverage(
                                id,
                                missingBefore[day + 1] - missingBefore[day - settings.window()],
                                settings.maxMissingDays()));
            }
        }
        Set<Coverage> broken =
                RuleFile.shipped(Coverage.RULES).conclude(Set.copyOf(windows.values()), Coverage.Broken.class).stream()
                        .map(Coverage.Broken::coverage)
                        .collect(Collectors.toSet());
        BitSet good = new BitSet();
        windows.forEach((day, coverage) -> {
            good.set(day, !broken.contains(coverage));
            if (broken.contains(coverage)) {
                int gap = IntStream.iterate(day, at -> at >= 0, at -> at - 1)
                        .filter(at -> Double.isNaN(values[at]))
                        .findFirst()
                        .orElse(day);
                int since = IntStream.iterate(gap, at -> at >= 0 && Double.isNaN(values[at]), at -> at - 1)
                        .min()
                        .orElse(gap);
                episodes.add(
                        days.get(day),
                        id,
                        Warning.Type.NO_LEVEL,
                        "its data is not continuous: there is no value on " + days.get(since)
                                + ", and a window may lack " + Numbers.count(coverage.allowed(), "day"));
            } else if (coverage.missing() > 0) {
                episodes.add(
                        days.get(day),
                        id,
                        Warning.Type.CARRIED_PRICE,
                        "a prior value stands in for a missing one in its window");
            }
        });
        return good;
    }

    /** By position in the days; NaN where there is none. Over a whole period, only the last day has one. The sums are those of the day before the first. */
    double[] of(Pair pair, Optional<Correlation.Sums> resumed) {
        double[] a = requireNonNull(levels.get(pair.first()));
        double[] b = requireNonNull(levels.get(pair.second()));
        double[] correlations = new double[days.size()];
        Arrays.fill(correlations, Double.NaN);
        if (settings.window() == 0) {
            int[] common = IntStream.range(0, a.length)
                    .filter(day -> !Double.isNaN(a[day] + b[day]))
                    .toArray();
            if (common.length < settings.lag() + 2) {
                episodes.add(
                        days.get(a.length - 1),
                        pair.id(),
                        Warning.Type.NO_LEVEL,
                        "the history is too short: the two series share " + Numbers.count(common.length, "day"));
            } else {
                correlations[a.length - 1] = new Window(
                                pair,
                                Arrays.stream(common).mapToDouble(day -> a[day]).toArray(),
                                Arrays.stream(common).mapToDouble(day -> b[day]).toArray())
                        .over(0, common.length - 1, days.get(a.length - 1));
            }
            return correlations;
        }
        Window window = new Window(pair, a, b);
        resumed.ifPresent(sums -> window.correlation.resume(sums, first - 1));
        for (int day = first; day < days.size(); day++) {
            if (requireNonNull(usable.get(pair.first())).get(day)
                    && requireNonNull(usable.get(pair.second())).get(day)) {
                correlations[day] = window.over(day - settings.window(), day, days.get(day));
            }
            if (day == Chain.handOverDay(days)) {
                closingSums.put(pair.id(), window.correlation.sums(day));
            }
        }
        return correlations;
    }

    /** For a pair that has a correlation on the proof's day. */
    void prove(Pair pair, Proof proof, double ours) {
        double[] a = requireNonNull(levels.get(pair.first()));
        double[] b = requireNonNull(levels.get(pair.second()));
        int last = days.indexOf(proof.day());
        List<Integer> used = IntStream.rangeClosed(settings.window() == 0 ? 0 : last - settings.window(), last)
                .filter(day -> !Double.isNaN(a[day] + b[day]))
                .boxed()
                .toList();
        new CorrelationProof(proof, settings, pair)
                .prove(
                        used.stream().map(days::get).toList(),
                        used.stream().map(day -> a[day]).toList(),
                        used.stream().map(day -> b[day]).toList(),
                        ours);
    }

    /** By pair, at the close on which a run hands over. */
    Map<String, Correlation.Sums> closingSums() {
        return closingSums;
    }

    /** One pair's returns. */
    private final class Window {
        private final Pair pair;
        private final Correlation correlation;
        private final Correlation firstAlone;

        Window(Pair pair, double[] a, double[] b) {
            double[] returnsA = returns(a);
            this.pair = pair;
            this.correlation = new Correlation(returnsA, returns(b), settings.subtractMean());
            this.firstAlone = new Correlation(
                    returnsA,
                    returnsA,
                    settings.subtractMean() || settings.method() == CorrelationFamily.Method.SPEARMAN);
        }

        /** From the level at one position to that at another. */
        double over(int start, int end, LocalDate day) {
            int from = start + settings.lag();
            double value = settings.method() == CorrelationFamily.Method.PEARSON
                    ? correlation.pearson(from, end + 1)
                    : correlation.spearman(from, end + 1);
            if (Double.isNaN(value)) {
                String constant = Double.isNaN(firstAlone.pearson(from, end + 1)) ? pair.first() : pair.second();
                episodes.add(
                        day,
                        constant,
                        Warning.Type.NO_LEVEL,
                        "it is constant, or moves by a constant rate, so it has no correlation");
            }
            return value;
        }

        /** Before a series begins its returns are zero, and no window uses them. */
        private double[] returns(double[] closes) {
            double[] returns = new double[closes.length];
            for (int day = 1; day < closes.length; day++) {
                double growth = day < settings.lag() ? Double.NaN : closes[day] / closes[day - settings.lag()];
                double move = settings.returns() == CorrelationFamily.Returns.LOG ? Math.log(growth) : growth - 1;
                returns[day] = Double.isNaN(move) ? 0 : move;
            }
            return returns;
        }
    }
}

package dev.indexwright.run.reconcile;

import dev.indexwright.kind.DayPart;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far each holding's price moved beyond what its peers' moves imply, on one day. */
final class PeerMoves {

    private static final int FEWEST_PEERS = 4;
    private static final int NEIGHBOURS_EACH_SIDE = 3;

    /** Turns a median distance into a standard deviation. */
    private static final double NORMAL_SPREAD = 1.4826;

    private static final double NOISE = 1e-9;

    private PeerMoves() {}

    /**
     * One holding's day.
     *
     * @param expected the price return that its peers imply; 0 if it has too few
     * @param standing the surprise in standard deviations of its group's; NaN if it has too few peers
     */
    record Surprise(DayPart part, double expected, double standing) {

        double size() {
            return part.earned().price() - expected;
        }
    }

    /** Those that have been repaid are left out. A price that is carried says nothing of its peers. */
    static List<Surprise> of(List<DayPart> parts, LocalDate day) {
        List<DayPart> priced = parts.stream()
                .filter(part -> !Double.isNaN(part.price()) && part.perPoint() != 0)
                .toList();
        Map<String, List<DayPart>> groups = priced.stream()
                .collect(Collectors.groupingBy(part -> part.peers().group(), TreeMap::new, Collectors.toList()));
        List<Surprise> all = new ArrayList<>();
        List<DayPart> strays = new ArrayList<>();
        groups.values().forEach(group -> {
            if (group.size() > FEWEST_PEERS) {
                all.addAll(within(group, day));
            } else {
                strays.addAll(group);
            }
        });
        Set<DayPart> alone = Set.copyOf(strays);
        (alone.isEmpty() ? Stream.<Surprise>empty() : within(priced, day).stream())
                .filter(surprise -> alone.contains(surprise.part()))
                .forEach(all::add);
        return all;
    }

    private static List<Surprise> within(List<DayPart> group, LocalDate day) {
        List<DayPart> sorted = group.stream()
                .sorted(Comparator.comparingDouble(part -> part.peers().term()))
                .toList();
        List<DayPart> fresh =
                sorted.stream().filter(part -> part.priceDate().equals(day)).toList();
        if (fresh.size() <= FEWEST_PEERS) {
            return sorted.stream()
                    .map(part -> new Surprise(part, 0, Double.NaN))
                    .toList();
        }
        double[] moves = fresh.stream()
                .mapToDouble(part -> part.earned().price() / part.peers().risk())
                .toArray();
        double common = median(moves);
        double[] expected = new double[sorted.size()];
        for (int at = 0, place = 0; at < sorted.size(); at++) {
            boolean isFresh = sorted.get(at).priceDate().equals(day);
            expected[at] = Double.isNaN(sorted.get(at).peers().term()) ? common : around(moves, place, isFresh);
            place += isFresh ? 1 : 0;
        }
        double[] misses = IntStream.range(0, sorted.size())
                .mapToDouble(at -> Math.abs(
                        sorted.get(at).earned().price() / sorted.get(at).peers().risk() - expected[at]))
                .toArray();
        double spread = Math.max(NOISE, NORMAL_SPREAD * median(misses));
        return IntStream.range(0, sorted.size())
                .mapToObj(at -> new Surprise(
                        sorted.get(at), expected[at] * sorted.get(at).peers().risk(), misses[at] / spread))
                .toList();
    }

    /** The median move of the nearest by term. */
    private static double around(double[] moves, int place, boolean isAmongThem) {
        return median(IntStream.rangeClosed(
                        Math.max(0, place - NEIGHBOURS_EACH_SIDE),
                        Math.min(moves.length - 1, place + NEIGHBOURS_EACH_SIDE))
                .filter(other -> other != place || !isAmongThem)
                .mapToDouble(other -> moves[other])
                .toArray());
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}

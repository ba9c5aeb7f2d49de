package dev.indexwright.plausibility;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Reads a value's recent history from one number. It has a bit for each value, the newest lowest, which is set if that
 * value was the first or differed from the one before.
 */
public final class Moves {
    /** Short bonds stand still for a week at a time, but not for two. */
    public static final int LONG_STANDSTILL = 10;

    private static final int LOOKED_BACK = 10;
    private static final int FEWEST_TO_TELL = 3;
    private static final double BRISK = 0.8;

    private Moves() {}

    /** Of a series, up to a day on which it has a value. */
    public static int of(NavigableMap<LocalDate, Double> series, LocalDate day) {
        double[] values = latest(series, day, Integer.SIZE);
        int moves = 0;
        for (int i = values.length - 1; i >= 0; i--) {
            moves = moves << 1 | (i < values.length - 1 && values[i] == values[i + 1] ? 0 : 1);
        }
        return moves;
    }

    /** At most so many values up to a day, the newest first. A stream of a map's view would first count all that the view holds. */
    static double[] latest(NavigableMap<LocalDate, Double> series, LocalDate day, int most) {
        return Stream.iterate(series.floorEntry(day), Objects::nonNull, entry -> series.lowerEntry(entry.getKey()))
                .limit(most)
                .mapToDouble(Map.Entry::getValue)
                .toArray();
    }

    /** How many of the latest values repeat the one before. */
    public static int standstill(int moves) {
        return Integer.numberOfTrailingZeros(moves);
    }

    /** Whether it moved on nearly every day before its latest standstill, or up to now if it has none. */
    public static boolean wasBrisk(int moves) {
        int before = moves == 0 ? 0 : moves >>> standstill(moves);
        int days = Math.min(LOOKED_BACK, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(before));
        return days >= FEWEST_TO_TELL && Integer.bitCount(before & ((1 << days) - 1)) >= BRISK * days;
    }
}

package dev.indexwright.plausibility;

import java.time.LocalDate;
import java.util.NavigableMap;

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
        double[] values = series.headMap(day, true).descendingMap().values().stream()
                .limit(Integer.SIZE)
                .mapToDouble(value -> value)
                .toArray();
        int moves = 0;
        for (int i = values.length - 1; i >= 0; i--) {
            moves = moves << 1 | (i < values.length - 1 && values[i] == values[i + 1] ? 0 : 1);
        }
        return moves;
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

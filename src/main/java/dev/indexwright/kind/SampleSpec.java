package dev.indexwright.kind;

import dev.indexwright.problem.InputException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Random;

/**
 * How much to invent.
 *
 * @param from the first day that a run should be able to start on
 * @param flawless whether to leave out the gaps that real data has, such as a missing price
 */
public record SampleSpec(int size, LocalDate from, LocalDate to, long seed, boolean flawless) {

    /** Enough for the reference date of a rebalancing that falls on the first day. */
    private static final int LEAD_DAYS = 12;

    public SampleSpec {
        if (size < 1 || from.isAfter(to)) {
            throw new InputException(
                    size < 1
                            ? "the size must be at least 1"
                            : "the sample would start on " + from + ", after it ends on " + to);
        }
    }

    public SampleSpec(int size, LocalDate from, LocalDate to, long seed) {
        this(size, from, to, seed, false);
    }

    public LocalDate firstPriceDay() {
        return from.minusDays(LEAD_DAYS);
    }

    public int days() {
        return (int) ChronoUnit.DAYS.between(from, to) + 1;
    }

    public LocalDate anyDay(Random random) {
        return from.plusDays(random.nextInt(days()));
    }
}

package dev.indexwright.formula.columns;

import dev.indexwright.formula.Window;
import java.time.LocalDate;
import java.util.stream.DoubleStream;

/** An {@code ewma} as it goes from day to day. After an empty value, a security's is seeded anew. */
final class DecayingMean {
    private final Window window;

    /** The mean once it is seeded; until then, the weighted sum of the values so far. */
    private final double[] means;

    private final int[] counts;
    private final double seedWeight;
    private Gaps gaps = Gaps.NONE;
    private LocalDate day;

    /** It has seen no value up to the day. */
    DecayingMean(Window window, int size, LocalDate day) {
        this.window = window;
        this.means = new double[size];
        this.counts = new int[size];
        this.day = day;
        this.seedWeight = DoubleStream.iterate(1, weight -> weight * window.decay())
                .limit(window.days())
                .sum();
    }

    LocalDate day() {
        return day;
    }

    void add(LocalDate next, Values values) {
        day = next;
        for (int security = 0; security < means.length; security++) {
            double value = values.at(security);
            if (Double.isNaN(value)) {
                means[security] = 0;
                counts[security] = 0;
            } else if (counts[security] == window.days()) {
                means[security] = window.decay() * means[security] + (1 - window.decay()) * value;
            } else {
                counts[security]++;
                means[security] = (window.decay() * means[security] + value)
                        / (counts[security] == window.days() ? seedWeight : 1);
            }
        }
        gaps = gaps.faults().and(values.gaps()).among(security -> counts[security] < window.days());
    }

    Values values() {
        return Values.of(
                        means.length,
                        security -> counts[security] == window.days() && Double.isFinite(means[security])
                                ? means[security]
                                : Double.NaN)
                .with(gaps);
    }
}

package dev.indexwright.kind.volatility;

import java.util.List;
import java.util.stream.Stream;

/** An index's horizon on one day, and the expiries that the rules choose for it. */
public final class Horizon {

    private final double days;
    private List<Expiry> terms = List.of();
    private boolean extrapolated;

    public Horizon(int days) {
        this.days = days;
    }

    public double getDays() {
        return days;
    }

    public void between(Usable near, Usable next) {
        terms = Stream.of(near.expiry(), next.expiry()).distinct().toList();
    }

    public void beyond(Usable near, Usable next) {
        between(near, next);
        extrapolated = true;
    }

    /** The near term first. One if it falls on the horizon, and none if there are too few expiries. */
    public List<Expiry> terms() {
        return terms;
    }

    public boolean isExtrapolated() {
        return extrapolated;
    }
}

package dev.indexwright.kind.volatility;

import dev.indexwright.time.Moment;

/** One expiry of one underlying on one day. */
public final class Expiry {

    public static final String RULES = "volatility";

    private final Moment moment;
    private final double days;
    private final int rollDays;
    private final boolean barred;
    private final boolean waived;
    private String dropped = "";

    public Expiry(Moment moment, double days, int rollDays, boolean barred, boolean waived) {
        this.moment = moment;
        this.days = days;
        this.rollDays = rollDays;
        this.barred = barred;
        this.waived = waived;
    }

    public Moment moment() {
        return moment;
    }

    public double getDays() {
        return days;
    }

    public int getRollDays() {
        return rollDays;
    }

    public boolean isBarred() {
        return barred;
    }

    public boolean isWaived() {
        return waived;
    }

    public void drop(String rule, String reason) {
        dropped = rule + ": " + reason;
    }

    /** The rule and the reason; empty if it can be used. */
    public String dropped() {
        return dropped;
    }
}

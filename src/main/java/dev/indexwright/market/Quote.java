package dev.indexwright.market;

/** What is known of one series on one day. The rules choose which value to use. */
public final class Quote {
    public static final String RULES = "risk-control";

    /** Where the day's value comes from. */
    public enum Choice {
        PUBLISHED,
        COMMITTEE,
        PRIOR,
        NONE
    }

    private final boolean overridden;
    private final int daysStale;
    private final int staleLimit;
    private Choice choice = Choice.NONE;

    /** Staleness is in business days since the latest value. */
    public Quote(boolean overridden, int daysStale, int staleLimit) {
        this.overridden = overridden;
        this.daysStale = daysStale;
        this.staleLimit = staleLimit;
    }

    public boolean isOverridden() {
        return overridden;
    }

    public int getDaysStale() {
        return daysStale;
    }

    public int getStaleLimit() {
        return staleLimit;
    }

    public void use(Choice chosen) {
        choice = chosen;
    }

    public Choice choice() {
        return choice;
    }
}

package dev.indexwright.kind.strategy;

/** Why a strategy sets its weights at a close. */
public enum Occasion {
    FIRST_DAY("it is the index's first day"),
    SCHEDULE("it is a day of the schedule"),
    COMMITTEE("the committee has called a rebalancing");

    private final String words;

    Occasion(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }
}

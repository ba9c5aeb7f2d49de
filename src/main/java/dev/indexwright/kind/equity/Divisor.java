package dev.indexwright.kind.equity;

/** An index's market value, divisor and price level. Whatever changes the value between closes changes the divisor, so that the level stands. */
final class Divisor {
    private double value;
    private double divisor;
    private double level;

    /** What has been left of the level by stocks that went at a price of their own since the last close. */
    private double kept = 1;

    /** Before an index starts, its level is 1. */
    record State(double value, double divisor, double level) {
        static final State EMPTY = new State(0, 0, 1);
    }

    Divisor(State state) {
        this.value = state.value();
        this.divisor = state.divisor();
        this.level = state.level();
    }

    State state() {
        return new State(value, divisor, level);
    }

    double value() {
        return value;
    }

    double divisor() {
        return divisor;
    }

    double level() {
        return level;
    }

    double kept() {
        return kept;
    }

    void start(double baseValue) {
        level = baseValue;
        reset(value);
    }

    void change(double amount) {
        if (amount != 0) {
            reset(value + amount);
        }
    }

    void reset(double newValue) {
        value = newValue;
        divisor = level > 0 ? value / level : 0;
    }

    /** A gain or a loss before the day opens, which the level takes. */
    void earn(double amount) {
        if (value > 0) {
            double growth = Math.max(0, value + amount) / value;
            level *= growth;
            kept *= growth;
            value += amount;
        }
    }

    /** An index that opened with nothing stays where it was. */
    void close(double closingValue) {
        if (value > 0 && divisor > 0) {
            value = closingValue;
            level = value / divisor;
        } else {
            reset(closingValue);
        }
        kept = 1;
    }
}

package dev.indexwright.time;

import java.time.LocalDate;

/** When a version governs. A change takes effect after the close, so {@code after} is left out and {@code until} is in. */
public record Validity(LocalDate after, LocalDate until) {

    public static final Validity ALWAYS = new Validity(LocalDate.MIN, LocalDate.MAX);

    public boolean governs(LocalDate date) {
        return date.isAfter(after) && !date.isAfter(until);
    }

    public boolean overlaps(Validity other) {
        return after.isBefore(other.until) && other.after.isBefore(until);
    }

    /** {@code after 2017-10-02}, {@code until 2017-10-02}, both, or empty. */
    @Override
    public String toString() {
        String start = after.equals(LocalDate.MIN) ? "" : "after " + after;
        String end = until.equals(LocalDate.MAX) ? "" : " until " + until;
        return (start + end).strip();
    }
}

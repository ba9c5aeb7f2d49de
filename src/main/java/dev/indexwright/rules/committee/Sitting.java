package dev.indexwright.rules.committee;

import java.time.LocalDate;

/** The day of a rebalancing, on which standing decisions are looked up. */
public record Sitting(LocalDate date) {

    public long getDay() {
        return date.toEpochDay();
    }
}

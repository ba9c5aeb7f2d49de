package dev.indexwright.committee;

import java.time.LocalDate;

/** The day of a rebalancing, on which standing decisions are looked up. */
public record DecisionDay(LocalDate date) {

    public long getDay() {
        return date.toEpochDay();
    }
}

package dev.indexwright.result;

import java.time.LocalDate;

/** An index that has no levels after a rebalancing date, because its caps could not be met. */
public record StoppedIndex(String index, LocalDate date, String rule, String reason) {

    @Override
    public String toString() {
        return "index " + index + " stopped on " + date + ": " + reason;
    }
}

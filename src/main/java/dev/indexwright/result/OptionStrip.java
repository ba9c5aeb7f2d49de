package dev.indexwright.result;

import java.time.LocalDate;
import java.util.List;

/** The options behind one expiry's variance, by rising strike. For credit, strikes are spreads. */
public record OptionStrip(
        LocalDate date, String underlying, String expiry, double forward, double variance, List<Strike> strikes) {

    /** One strike, with its part of the variance. */
    public record Strike(double strike, double premium, double contribution) {}
}

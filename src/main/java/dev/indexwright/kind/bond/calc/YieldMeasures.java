package dev.indexwright.kind.bond.calc;

/**
 * A yield and the price's sensitivity to it.
 *
 * @param yield in percent, compounded at the coupon frequency, and simple in the last period
 * @param modifiedDuration in years
 * @param convexity in years squared
 */
public record YieldMeasures(double yield, double modifiedDuration, double convexity) {}

package dev.indexwright.result;

import java.util.List;

/**
 * The way from a weighting's formula to a member's weight before caps, which is its value over the total.
 *
 * @param rule the weighting's id
 * @param formula {@code 1} for equal weights
 * @param total of the formula over all members
 * @param weightByMarketValue what the member would weigh without the formula, which its weight factor is measured against
 */
public record WeightTrace(
        String rule,
        String says,
        String source,
        String formula,
        double value,
        double total,
        double weightByMarketValue,
        List<MeasureTrace.Input> inputs) {}

package dev.indexwright.kind;

import dev.indexwright.result.LevelExplanation;
import java.util.List;

/**
 * All that it takes to rebuild one holding's return of a day.
 *
 * @param amounts those that the kind's {@link AssetClass} names, with sums of money in the holding's own currency
 * @param rate units of the index's currency per unit of the holding's
 */
public record ClosingPosition(
        LevelExplanation.Contribution earned,
        String currency,
        double awf,
        List<Double> amounts,
        double previousRate,
        double rate) {}

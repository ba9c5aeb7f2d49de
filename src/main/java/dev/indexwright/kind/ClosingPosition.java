package dev.indexwright.kind;

import dev.indexwright.result.LevelExplanation;

/**
 * All that it takes to rebuild one holding's return of a day. Sums of money are in the holding's own currency, before any weight factor.
 *
 * @param interestPaid on the day, with the accrued interest on any principal
 * @param cash what earlier payments had left in the holding at the previous close
 * @param rate units of the index's currency per unit of the holding's
 */
public record ClosingPosition(
        LevelExplanation.Contribution earned,
        String currency,
        double awf,
        double previousFace,
        double face,
        double previousAccrued,
        double accrued,
        double interestPaid,
        double principalPaid,
        double cash,
        double previousRate,
        double rate) {}

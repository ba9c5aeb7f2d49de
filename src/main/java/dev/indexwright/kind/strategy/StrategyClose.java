package dev.indexwright.kind.strategy;

import dev.indexwright.result.ReturnType;

/**
 * One day of a strategy, up to its close and before any rebalancing. Returns are fractions of the level of the day before.
 *
 * @param returns of each component that was held, and 0 for any other
 * @param drifted the weights at the close
 * @param level that of the first series that the index publishes, before it is scaled or rounded
 * @param lastRebalanced the number of the day on which the weights were last set
 */
@SuppressWarnings("ArrayRecordComponent") // One for each day of decades, and never compared.
record StrategyClose(
        double[] returns,
        double interest,
        double tradingCost,
        double holdingCost,
        double totalReturn,
        double[] drifted,
        double level,
        int lastRebalanced) {
    /** Nothing is held before an index's first close. */
    static StrategyClose first(int components, double level, int day) {
        return new StrategyClose(new double[components], 0, 0, 0, 0, new double[components], level, day);
    }

    double growth(ReturnType type) {
        return 1 + totalReturn - (type == ReturnType.TOTAL ? 0 : interest);
    }
}

package dev.indexwright.kind.riskcontrol;

import dev.indexwright.text.Keyword;

/**
 * How exposure is sized to a volatility target.
 *
 * @param lag the business days from the close at which an exposure is set to the day whose return it earns
 * @param seedDays the daily returns, ending on the start date, from which the first covariances are taken
 * @param tradingDays in a year, for annualising
 */
public record RiskControl(
        double targetVolatility,
        double maxLeverage,
        double shortDecay,
        double longDecay,
        int lag,
        int seedDays,
        int tradingDays,
        Cycle rebalance) {

    /** How often exposure is reset. A week or a month is rebalanced on its last business day. */
    public enum Cycle implements Keyword {
        DAILY,
        WEEKLY,
        MONTHLY
    }
}

package dev.indexwright.result;

import java.time.LocalDate;
import java.util.List;

/**
 * What a risk control index holds from one day's close, before any lag. Volatilities are annual fractions.
 *
 * @param realizedVolatility of the weighted components, without leverage
 * @param setOn the latest day, this one included, on which the weights and leverage were reset
 */
public record Exposure(
        LocalDate date,
        String index,
        double realizedVolatility,
        double targetVolatility,
        double leverage,
        boolean capBinds,
        LocalDate setOn,
        List<Component> components) {

    /** One component's share of the basket, and the long-term volatility that it follows from. */
    public record Component(String id, double weight, double volatility) {}
}

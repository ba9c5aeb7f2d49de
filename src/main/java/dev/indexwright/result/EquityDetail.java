package dev.indexwright.result;

import java.time.LocalDate;
import java.util.List;

/**
 * What stands behind one equity index's levels.
 *
 * @param divisors by day, and then in each published currency
 * @param events in the order in which they were applied
 * @param holdings after the last close, in order of id
 * @param contributions of each stock that it ever held, to the run's total return in its first currency
 */
public record EquityDetail(
        String index,
        List<Divisor> divisors,
        List<IndexEvent> events,
        List<Holding> holdings,
        List<Contribution> contributions) {
    /** The price level is the market value over the divisor. */
    public record Divisor(LocalDate date, String currency, double divisor, double marketValue) {}

    /** The price is in the stock's own currency. The weight factor is NaN in an index by formula. */
    public record Holding(
            LocalDate date,
            String id,
            String name,
            String sector,
            String currency,
            double indexShares,
            double awf,
            double price,
            double weight) {}

    /** As a fraction. Together they add up to the index's return. */
    public record Contribution(String id, String name, String sector, double contribution) {}
}

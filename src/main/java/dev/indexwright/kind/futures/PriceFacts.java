package dev.indexwright.kind.futures;

/**
 * What is known of one contract's price on one day, as {@code rules/futures.drl} sees it.
 *
 * @param daysStale the business days since its latest price, if it has ever had one
 * @param monthsPricedBefore how many earlier months have a price that it could be worked out from
 */
public record PriceFacts(
        boolean everPriced,
        int daysStale,
        int staleLimit,
        boolean interpolates,
        boolean extrapolates,
        int monthsPricedBefore,
        int monthsPricedAfter) {}

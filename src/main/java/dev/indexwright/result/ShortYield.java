package dev.indexwright.result;

import dev.indexwright.text.Keyword;

/** How the yield of a bond with a year or less to run is quoted. */
public enum ShortYield implements Keyword {
    /** As for any bond: by coupon periods, to the dates that the terms give. */
    BOND,
    /** Simple interest on actual days, to the business day on which each payment is made. */
    MONEY_MARKET
}

package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;

/**
 * One thing that happened to an equity index between two closes. Any figure that does not apply is NaN.
 *
 * @param date the first day whose level reflects it
 * @param id the stock; empty for a rebalancing or a re-capping
 * @param value as the actions table gives it; for a removal, the price at which the stock leaves
 * @param priceBefore the previous close, in the stock's currency
 * @param priceAfter that close, restated
 * @param divisorBefore in the index's first currency; in an explanation, in that explanation's
 */
public record IndexEvent(
        LocalDate date,
        String index,
        String id,
        Type type,
        double value,
        double priceBefore,
        double priceAfter,
        double sharesBefore,
        double sharesAfter,
        double divisorBefore,
        double divisorAfter,
        String detail) {
    /** Later releases may add types. A stock's actions of one day are applied in this order. */
    public enum Type implements Keyword {
        REBALANCING,
        RECAPPING,
        REMOVE,
        ADD,
        SPECIAL_DIVIDEND,
        SPIN_OFF,
        RIGHTS,
        SPLIT,
        /** A new share count or float. */
        SHARES,
        DIVIDEND
    }

    /** With its divisors multiplied. */
    public IndexEvent scaled(double factor) {
        return new IndexEvent(
                date,
                index,
                id,
                type,
                value,
                priceBefore,
                priceAfter,
                sharesBefore,
                sharesAfter,
                factor * divisorBefore,
                factor * divisorAfter,
                detail);
    }
}

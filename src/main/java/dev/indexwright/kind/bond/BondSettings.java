package dev.indexwright.kind.bond;

import dev.indexwright.field.Field;
import dev.indexwright.formula.Formula;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.result.ShortYield;
import dev.indexwright.text.Keyword;
import java.util.List;

/**
 * How a family's returns and weights are calculated.
 *
 * @param effectiveMaturity the date columns whose earliest is a bond's effective maturity
 * @param statisticsRating the rating that statistics average
 */
public record BondSettings(
        Cash cash,
        Accrual accrual,
        PartialRedemptions partialRedemptions,
        SubIndexWeights subIndexWeights,
        CappingPrices cappingPrices,
        List<Field> effectiveMaturity,
        ShortYield shortYield,
        Formula statisticsRating) {

    public static final BondSettings DEFAULT = new BondSettings(
            Cash.REINVEST,
            Accrual.CALCULATION_DAY,
            PartialRedemptions.ON_DATE,
            SubIndexWeights.OWN,
            CappingPrices.REFERENCE_DATE,
            List.of(BondFields.MATURITY, BondFields.CALLED_DATE, BondFields.PUT_DATE),
            ShortYield.BOND,
            new Formula.Supplied(BondNames.LOWEST_RATING));

    /** What becomes of coupons and principal. */
    public enum Cash implements Keyword {
        /** Across the index, on the day they are paid. */
        REINVEST,
        /** At no return, until the next rebalancing. */
        HOLD
    }

    /** The day up to which interest accrues and payments count. */
    public enum Accrual implements Keyword {
        CALCULATION_DAY,
        /** On a month's last business day, its last calendar day. */
        MONTH_END
    }

    /** When a repayment of part of a bond reaches the index. */
    public enum PartialRedemptions implements Keyword {
        ON_DATE,
        /** Only as a lower par. */
        AT_REBALANCING
    }

    /** What a sub-index's weights are before its own caps. */
    public enum SubIndexWeights implements Keyword {
        /** Its bonds' market values. */
        OWN,
        /** Their capped weights in the parent. */
        PARENT
    }

    /** The day at whose prices and exchange rates the caps hold. */
    public enum CappingPrices implements Keyword {
        REFERENCE_DATE,
        REBALANCE_DATE
    }
}

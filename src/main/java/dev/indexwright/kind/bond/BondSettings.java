package dev.indexwright.kind.bond;

import dev.indexwright.field.Field;
import dev.indexwright.formula.Formula;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.ConventionText;
import dev.indexwright.result.ShortYield;
import dev.indexwright.text.Keyword;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
        Formula statisticsRating,
        Optional<Settlement> settlement,
        EntryPrice entryPrice,
        CashRates cashRates) {

    public static final BondSettings DEFAULT = new BondSettings(
            Cash.REINVEST,
            Accrual.CALCULATION_DAY,
            PartialRedemptions.ON_DATE,
            SubIndexWeights.OWN,
            CappingPrices.REFERENCE_DATE,
            List.of(BondFields.MATURITY, BondFields.CALLED_DATE, BondFields.PUT_DATE),
            ShortYield.BOND,
            new Formula.Supplied(BondNames.LOWEST_RATING),
            Optional.empty(),
            EntryPrice.PRICE,
            new CashRates(Map.of()));

    /** When a trade at a close settles. A bond's own lag outranks this one. */
    public record Settlement(ConventionText.Lag lag, MonthEnd monthEnd) {}

    /** When a trade on a month's last business day settles. */
    public enum MonthEnd implements Keyword {
        /** As on any other day. */
        LAG,
        FIRST_OF_NEXT_MONTH
    }

    /** What an index pays for a bond that joins it. */
    public enum EntryPrice implements Keyword {
        PRICE,
        ASK
    }

    /** The series at which cash earns interest, by currency. The empty name stands for every currency. */
    public record CashRates(Map<String, String> byCurrency) {
        boolean areGiven() {
            return !byCurrency.isEmpty();
        }

        Optional<String> of(String currency) {
            return Optional.ofNullable(byCurrency.getOrDefault(currency, byCurrency.get("")));
        }
    }

    /** What becomes of coupons and principal. */
    public enum Cash implements Keyword {
        /** Across the index, on the day they are paid. */
        REINVEST,
        /** Until the next rebalancing, at the cash rate if there is one. */
        HOLD,
        /** Through rebalancings too. */
        KEEP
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

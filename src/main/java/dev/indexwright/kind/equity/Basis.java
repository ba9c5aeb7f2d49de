package dev.indexwright.kind.equity;

import dev.indexwright.methodology.WeightingRule;

/** What an index's shares are set by at a rebalancing. */
public enum Basis {
    MARKET_VALUE,
    PRICE,
    /** Equal weights are a formula too. */
    FORMULA;

    static final WeightingRule BY_PRICE =
            WeightingRule.named("price", "The index holds one share of each member.", null);

    static Basis of(WeightingRule weighting) {
        return weighting.by() != null ? FORMULA : weighting.keyword().equals(BY_PRICE.keyword()) ? PRICE : MARKET_VALUE;
    }
}

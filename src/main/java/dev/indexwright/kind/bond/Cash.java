package dev.indexwright.kind.bond;

import dev.indexwright.result.LevelExplanation;

/** Money that an index keeps through a rebalancing, on the scale of its bonds' face. */
record Cash(String currency, double amount) {
    /** What files call it, in place of a bond's id. */
    String id() {
        return LevelExplanation.Contribution.CASH + currency;
    }
}

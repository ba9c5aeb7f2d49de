package dev.indexwright.kind.variant;

import dev.indexwright.kind.riskcontrol.RiskControl;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.text.Keyword;
import java.util.Optional;

/** How a variant follows from its underlying. */
public sealed interface VariantFormula {

    /**
     * A multiple of the underlying, with the rest of the index's value lent or borrowed at the rate.
     *
     * @param exposure 1 for excess return, K for leveraged, minus K for inverse
     * @param cash the multiple of the level that earns the rate; negative when it is borrowed
     */
    record Geared(double exposure, double cash, Optional<InterestRate> rate) implements VariantFormula {}

    /** A yearly fee: a fraction, or for {@link Method#POINTS} index points. */
    record Decrement(Method method, double fee, int daysInYear) implements VariantFormula {}

    /** How a decrement's fee comes off. */
    enum Method implements Keyword {
        MULTIPLY,
        SUBTRACT,
        POINTS
    }

    /** The underlying in another currency. */
    record Converted(String currency) implements VariantFormula {}

    /** Likewise, with each currency sold one month forward. */
    record Hedged(String currency, Reset reset) implements VariantFormula {}

    /** How often the size of a hedge is reset. */
    enum Reset implements Keyword {
        MONTHLY,
        DAILY
    }

    /** The risk control calculation with one component. */
    record Targeted(RiskControl settings, Optional<InterestRate> rate) implements VariantFormula {}

    /** The underlying at prices times a vendor's factors. Each factor is the series named after its constituent, with this suffix. */
    record FairValue(String suffix) implements VariantFormula {}
}

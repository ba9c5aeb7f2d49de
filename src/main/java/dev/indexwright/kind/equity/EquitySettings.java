package dev.indexwright.kind.equity;

import dev.indexwright.methodology.Schedule;
import dev.indexwright.text.Keyword;
import java.util.Optional;

/**
 * How a family treats dividends, spin-offs and its caps between rebalancings.
 *
 * @param recapping when the caps are tested again, and when any new weights take effect
 */
public record EquitySettings(Optional<Withholding> withholding, SpinOffs spinOffs, Schedule recapping) {
    /** What becomes of a spun-off company. */
    public enum SpinOffs implements Keyword {
        KEEP,
        /** After its first close. */
        DROP
    }
}

package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Why a publication is stopped.
 *
 * @param date null if it is about no one day
 * @param index empty if it is about no one index
 * @param id the security, series or currency, or empty
 */
public record Reason(Check check, @Nullable LocalDate date, String index, String id, String detail) {
    /** What a check does when it finds something. */
    public enum Effect {
        /** Only a restatement gets past it. */
        REFUSES,
        /** The day waits until someone accepts it. */
        HOLDS,
        /** It holds a strict publication, and is a warning in any other. */
        HOLDS_IF_STRICT
    }

    /** Later releases may add checks. */
    public enum Check implements Keyword {
        CHANGED_LEVEL(Effect.REFUSES),
        CHANGED_CONSTITUENTS(Effect.REFUSES),
        BACKDATED_REBALANCING(Effect.REFUSES),
        REPEATED_DAY(Effect.HOLDS),
        FEW_PRICES(Effect.HOLDS),
        PRICE_MOVE(Effect.HOLDS),
        RATE_MOVE(Effect.HOLDS),
        DAILY_MOVE(Effect.HOLDS),
        STALE_SHARE(Effect.HOLDS),
        NO_DATA(Effect.HOLDS_IF_STRICT),
        HALVED_OR_DOUBLED(Effect.HOLDS_IF_STRICT),
        FROZEN(Effect.HOLDS_IF_STRICT),
        STALE_RATE(Effect.HOLDS_IF_STRICT),
        PRO_FORMA(Effect.HOLDS_IF_STRICT);

        private final Effect effect;

        Check(Effect effect) {
            this.effect = effect;
        }

        public Effect effect() {
            return effect;
        }
    }

    @Override
    public String toString() {
        return date == null ? detail : date + ": " + detail;
    }
}

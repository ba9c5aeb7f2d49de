package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of the committee table.
 *
 * @param index empty for the whole family
 * @param id the security or series; empty for a decision about dates
 * @param value a price, a contract's share, or the new date of a rebalancing, as written; may be empty
 * @param until its last day, if it has one
 */
public record CommitteeDecision(
        LocalDate date,
        Action action,
        String by,
        String reason,
        String index,
        String id,
        String value,
        @Nullable LocalDate until) {

    /** What a committee can do. Later releases may add more. */
    public enum Action implements Keyword {
        ADD,
        REMOVE,
        PRICE,
        MOVE_REBALANCING,
        CLOSE_MARKET,
        REBALANCE,
        /** A futures index holds a contract in place of those that its roll gives. */
        HOLD
    }

    /** What was decided, such as {@code remove B17 at 0}. */
    public String summary() {
        String what = switch (action) {
            case ADD -> "add " + id + (index.isEmpty() ? "" : " to " + index);
            case REMOVE ->
                "remove " + id + (index.isEmpty() ? "" : " from " + index) + (value.isEmpty() ? "" : " at " + value);
            case PRICE -> "price " + id + " at " + value;
            case MOVE_REBALANCING -> "move the rebalancing to " + (value.isEmpty() ? date : value);
            case CLOSE_MARKET -> "close the market";
            case HOLD ->
                "hold " + (value.isEmpty() ? "" : value + " of ") + id + (index.isEmpty() ? "" : " in " + index);
            case REBALANCE -> "rebalance" + (index.isEmpty() ? "" : " " + index);
        };
        return what + (until == null ? "" : " until " + until);
    }

    @Override
    public String toString() {
        return "committee decision of " + date + " to " + summary() + ", by " + by + ": " + reason;
    }
}

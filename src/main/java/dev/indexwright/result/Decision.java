package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;

/**
 * What a rebalancing did with one bond, and by which rule.
 *
 * @param rule empty when no rule stood in the way
 */
public record Decision(LocalDate rebalanceDate, String index, String id, Outcome outcome, String rule, String detail) {

    /** The first two describe a change; the last two, a state. */
    public enum Outcome implements Keyword {
        ADDED,
        DELETED,
        INCLUDED,
        EXCLUDED
    }
}

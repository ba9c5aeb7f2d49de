package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;

/**
 * What a rebalancing did with one bond, and by which rule.
 *
 * @param rule empty when no rule stood in the way
 * @param owner the index whose rule it is, for a parent may have one of the same id; empty for a rule of the whole family
 */
public record Decision(
        LocalDate rebalanceDate, String index, String id, Outcome outcome, String rule, String owner, String detail) {

    /** The first two describe a change; the last two, a state. */
    public enum Outcome implements Keyword {
        ADDED,
        DELETED,
        INCLUDED,
        EXCLUDED
    }
}

package dev.indexwright.methodology;

import dev.indexwright.text.Keyword;
import java.time.Month;

/**
 * When a family rebalances: on the last business day of certain months.
 *
 * @param month one of the months in which it does
 * @param referenceLag business days before the rebalancing date
 * @param announcementLag likewise
 */
public record Schedule(Cycle cycle, Month month, int referenceLag, int announcementLag) {

    /** How often. */
    public enum Cycle implements Keyword {
        MONTHLY,
        QUARTERLY,
        HALF_YEARLY,
        YEARLY
    }
}

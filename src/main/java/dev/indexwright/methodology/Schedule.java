package dev.indexwright.methodology;

import dev.indexwright.problem.Location;
import dev.indexwright.text.Keyword;
import java.time.Month;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When an index rebalances.
 *
 * @param month one of the months in which it does
 * @param pricing the day at whose prices the weights hold; null for the reference date
 * @param selectIn the months in which it chooses anew. In the others its members stay, and are only weighted again
 */
public record Schedule(
        Cycle cycle,
        Month month,
        DayRule day,
        DayRule reference,
        DayRule announcement,
        @Nullable DayRule pricing,
        IfClosed ifClosed,
        Set<Month> selectIn,
        Location location) {
    public static final Schedule NEVER = new Schedule(
            Cycle.NEVER,
            Month.DECEMBER,
            DayRule.LAST_BUSINESS_DAY,
            new DayRule.Lag(0),
            new DayRule.Lag(0),
            null,
            IfClosed.PREVIOUS,
            Set.of(Month.values()),
            Location.NOWHERE);

    /** How often. */
    public enum Cycle implements Keyword {
        DAILY,
        WEEKLY,
        MONTHLY,
        QUARTERLY,
        HALF_YEARLY,
        YEARLY,
        NEVER;

        public boolean isByMonth() {
            return this != DAILY && this != WEEKLY && this != NEVER;
        }
    }

    /** The business day to which a closed day gives way. */
    public enum IfClosed implements Keyword {
        PREVIOUS,
        NEXT
    }

    /** Two that say the same are one schedule, wherever each is written. */
    public Schedule anywhere() {
        return new Schedule(cycle, month, day, reference, announcement, pricing, ifClosed, selectIn, Location.NOWHERE);
    }

    /** Whether it is a month's last business day, with its other dates counted back from that. */
    public boolean isPlain() {
        return cycle.isByMonth()
                && day.equals(DayRule.LAST_BUSINESS_DAY)
                && reference instanceof DayRule.Lag
                && announcement instanceof DayRule.Lag
                && pricing == null
                && selectIn.size() == Month.values().length;
    }
}

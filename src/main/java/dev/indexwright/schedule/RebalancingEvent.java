package dev.indexwright.schedule;

import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * One rebalancing of some of a family's indices.
 *
 * @param track the number of the schedule that they share, among the family's
 * @param indices by position
 */
public record RebalancingEvent(RebalancingDates dates, int track, List<Integer> indices, Occasion occasion) {
    /** By date, and on one date a parent's before its sub-indices'. */
    public static final Comparator<RebalancingEvent> IN_ORDER = Comparator.comparing(RebalancingEvent::day)
            .thenComparing(event -> event.indices().get(0));

    /** Why it takes place. */
    public enum Occasion {
        SELECTION,
        /** The members stay, and are only weighted again. */
        REWEIGHTING,
        COMMITTEE,
        INCEPTION
    }

    /** For only some of its indices. */
    RebalancingEvent of(Predicate<Integer> some) {
        return new RebalancingEvent(dates, track, indices.stream().filter(some).toList(), occasion);
    }

    public LocalDate day() {
        return dates.rebalance();
    }
}

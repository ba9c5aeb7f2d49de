package dev.indexwright.committee;

import dev.indexwright.problem.Problems;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;

/** What the rules conclude from a committee decision. */
public sealed interface Ruling {

    Resolution resolution();

    default CommitteeDecision decision() {
        return resolution().minute().decision();
    }

    /** The decision's date, and each day after it up to its {@code until}. */
    default Stream<LocalDate> days() {
        return decision()
                .date()
                .datesUntil(Objects.requireNonNullElse(
                                decision().until(), decision().date())
                        .plusDays(1));
    }

    /** NaN where the committee names none. */
    default double price() {
        return Numbers.decimal(decision().value());
    }

    /** At this rebalancing, the security need not meet the rules. */
    record Waiver(Resolution resolution) implements Ruling {}

    /** At this rebalancing, the security is kept out. */
    record Bar(Resolution resolution) implements Ruling {}

    /** The security leaves at the close of the decision's date. */
    record Exit(Resolution resolution) implements Ruling {}

    /** The committee's price stands in for the market's. */
    record Price(Resolution resolution) implements Ruling {}

    /** These are not business days. */
    record Closure(Resolution resolution) implements Ruling {}

    /** There is a rebalancing on the decision's date, beside those of the schedule. */
    record Rebalance(Resolution resolution) implements Ruling {}

    /** A rebalancing happens on another day. */
    record Move(Resolution resolution) implements Ruling {

        public LocalDate to() {
            return Dates.iso(decision().value()).orElse(decision().date());
        }

        /** Records an error if it is not. */
        public boolean isOnABusinessDay(BusinessCalendar calendar, Problems problems) {
            boolean open = calendar.covers(to()) && calendar.isOpen(to());
            if (!open) {
                problems.error(
                        resolution.minute().location(),
                        "a rebalancing cannot move to " + to() + ", which is not a business day");
            }
            return open;
        }
    }
}

package dev.indexwright.kind.equity.data;

import dev.indexwright.problem.Location;
import dev.indexwright.result.IndexEvent;
import java.time.LocalDate;
import java.util.Comparator;

/**
 * A row of the actions table.
 *
 * @param date the ex-date
 * @param value cash a share, or new shares for one old
 * @param newId the company that is spun off; otherwise empty
 * @param price of a new share in a rights issue; otherwise NaN
 */
public record Action(
        LocalDate date, int stock, IndexEvent.Type type, double value, String newId, double price, Location location) {
    /** The order in which they are applied, whatever the order of the rows. */
    static final Comparator<Action> IN_ORDER = Comparator.comparing(Action::date)
            .thenComparingInt(Action::stock)
            .thenComparing(Action::type)
            .thenComparing(Action::newId)
            .thenComparingDouble(Action::value)
            .thenComparingDouble(Action::price);
}

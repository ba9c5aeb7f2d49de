package dev.indexwright.universe;

import dev.indexwright.condition.Name;
import dev.indexwright.field.Field;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;

/** A security as it is known on a reference date. It is replaced, never changed, when there is news of it. */
public interface KnownSecurity {
    SecurityRow row();

    /** The row's cell, unless the kind knows better, as it does of a par that has been partly repaid. */
    default double value(Field field) {
        return row().value(field);
    }

    /** One of the kind's own names, at a rebalancing at whose close payments count up to the accrual date. */
    double value(Name name, RebalancingDates dates, LocalDate accrualDate);

    /** Whether anything is left of it. One that has ended can displace no other. */
    default boolean isOutstanding(LocalDate day) {
        return true;
    }
}

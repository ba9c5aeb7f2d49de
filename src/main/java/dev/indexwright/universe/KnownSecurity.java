package dev.indexwright.universe;

import dev.indexwright.field.Field;
import dev.indexwright.formula.Name;
import java.time.LocalDate;

/** A security as it is known on a reference date. It is replaced, never changed, when there is news of it. */
public interface KnownSecurity {
    SecurityRow row();

    /** The row's cell, unless the kind knows better, as it does of a par that has been partly repaid. */
    default double value(Field field) {
        return row().value(field);
    }

    /** One of the kind's own names, or the market value in the security's own currency. */
    double value(Name name, ValuationDay day);

    /** Whether anything is left of it. One that has ended can displace no other. */
    default boolean isOutstanding(LocalDate day) {
        return true;
    }
}

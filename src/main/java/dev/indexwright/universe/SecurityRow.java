package dev.indexwright.universe;

import dev.indexwright.field.Field;
import dev.indexwright.problem.Location;

/** What was known about one security from one day on. */
public interface SecurityRow {
    String id();

    Location location();

    /** The cell as {@link FieldType} describes; NaN if it is empty. */
    double value(Field field);

    /** A text cell as this row spells it; empty text for an empty cell. */
    String text(Field field);

    /** The code of the currency that its sums of money are in. */
    String currency();

    /** For a row with no {@code as_of}, the day from which it is taken to have held, counted from 1970; NaN if there is none. */
    default double firstDay() {
        return Double.NaN;
    }

    default boolean has(Field field) {
        return !Double.isNaN(value(field));
    }
}

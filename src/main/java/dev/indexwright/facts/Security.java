package dev.indexwright.facts;

import dev.indexwright.field.Rating;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A security as it was known on the reference date. Each method takes the name of a column, a user's own included, or
 * any other value that a condition can read, such as {@code last_price} or {@code minimum_par[currency]}. An empty
 * value gives null, or false for a flag.
 */
public interface Security {
    String getId();

    /** Any value, as the row spells it. */
    @Nullable
    String text(String column);

    /** Text in the form in which conditions, rankings and caps compare it, so that Alpha and ALPHA are equal. */
    @Nullable
    String key(String column);

    /** The better of two ratings is the greater. */
    @Nullable
    Rating rating(String column);

    @Nullable
    Double number(String column);

    @Nullable
    LocalDate date(String column);

    boolean flag(String column);
}

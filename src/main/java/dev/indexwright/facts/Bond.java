package dev.indexwright.facts;

import dev.indexwright.field.Rating;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A bond as it was known on the reference date. Any column, a user's own included, can be read by name; an empty cell
 * gives null, or false for a flag.
 */
public interface Bond {

    String getId();

    /** What is outstanding on the reference date. */
    double getPar();

    /** The worst of the agencies' ratings, or null if it has none. */
    @Nullable
    Rating getLowestRating();

    /** Null for a perpetual that nothing ends sooner. */
    @Nullable
    LocalDate getEffectiveMaturity();

    /** Any column, as the row spells it. */
    @Nullable
    String text(String column);

    /** A text column in the form in which conditions, rankings and caps compare it, so that Alpha and ALPHA are equal. */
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

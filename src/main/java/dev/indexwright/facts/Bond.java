package dev.indexwright.facts;

import dev.indexwright.field.Rating;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A bond as it was known on the reference date. */
public interface Bond extends Security {
    /** What is outstanding on the reference date. */
    double getPar();

    /** The worst of the agencies' ratings, or null if it has none. */
    @Nullable
    Rating getLowestRating();

    /** Null for a perpetual that nothing ends sooner. */
    @Nullable
    LocalDate getEffectiveMaturity();
}

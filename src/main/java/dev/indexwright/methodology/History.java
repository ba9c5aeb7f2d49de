package dev.indexwright.methodology;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Where an index's levels begin, and what they are scaled to.
 *
 * @param launchDate levels before it are a back-test
 * @param lastValueDate {@link LocalDate#MAX} for an index that does not end
 */
public record History(
        LocalDate firstValueDate,
        LocalDate baseDate,
        double baseValue,
        @Nullable LocalDate launchDate,
        LocalDate lastValueDate) {
    public History(LocalDate firstValueDate, LocalDate baseDate, double baseValue, @Nullable LocalDate launchDate) {
        this(firstValueDate, baseDate, baseValue, launchDate, LocalDate.MAX);
    }
}

package dev.indexwright.methodology;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Where an index's levels begin, and what they are scaled to.
 *
 * @param launchDate levels before it are a back-test
 */
public record History(
        LocalDate firstValueDate,
        LocalDate baseDate,
        double baseValue,
        @Nullable LocalDate launchDate) {}

package dev.indexwright.engine.series;

import dev.indexwright.engine.Underlying;
import dev.indexwright.result.Exposure;
import dev.indexwright.result.Figure;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/**
 * A calculated index, with the means to explain any of its days.
 *
 * @param exposures none unless it has a volatility target
 */
public record Track(List<Underlying> series, List<Exposure> exposures, Function<LocalDate, List<Figure>> figures) {}

package dev.indexwright.kind;

import dev.indexwright.result.LevelSeries;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Function;

/**
 * A series, with what a variant may need to know of its insides.
 *
 * @param currencyWeights the currencies that it is exposed to at a day's close
 * @param priceWeights for each constituent, how much a day's return would gain if its closing price were doubled
 */
public record Underlying(
        LevelSeries series,
        Function<LocalDate, Map<String, Double>> currencyWeights,
        Function<LocalDate, Map<String, Double>> priceWeights) {

    /** One that is its own only constituent, in its own currency. */
    public static Underlying whole(LevelSeries series) {
        return new Underlying(
                series, day -> Map.of(series.currency(), 1.0), day -> Map.of(series.index(), growth(series, day)));
    }

    /** Over the day before. A level of zero stays there. */
    public static double growth(LevelSeries series, LocalDate day) {
        double before = series.levels().lowerEntry(day).getValue();
        return before == 0 ? 1 : series.on(day) / before;
    }
}

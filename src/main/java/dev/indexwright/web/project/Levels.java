package dev.indexwright.web.project;

import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The rows of {@code levels.csv}, by date. */
public record Levels(List<Levels.Level> levels) {

    /** One series on one day. */
    public record Level(
            LocalDate date, String index, String ticker, String currency, ReturnType returnType, double level) {}

    public static Levels of(Stream<LevelSeries> all) {
        return new Levels(all.flatMap(series -> series.levels().entrySet().stream()
                        .map(day -> new Level(
                                day.getKey(),
                                series.index(),
                                series.ticker(),
                                series.currency(),
                                series.returnType(),
                                day.getValue())))
                .sorted(Comparator.comparing(Level::date))
                .toList());
    }
}

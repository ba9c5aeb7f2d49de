package dev.indexwright.run;

import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import java.util.List;
import java.util.stream.Stream;

/** A run's series, whatever its kind: a study's historical correlations count as levels. */
public final class RunSeries {

    private RunSeries() {}

    public static List<LevelSeries> all(RunResult result) {
        return withCorrelations(result.series(), result);
    }

    public static List<LevelSeries> headlines(RunResult result) {
        return withCorrelations(result.headlineSeries(), result);
    }

    private static List<LevelSeries> withCorrelations(List<LevelSeries> own, RunResult result) {
        return Stream.concat(own.stream(), result.correlations().stream().flatMap(study -> study.historical().stream()))
                .toList();
    }
}

package dev.indexwright.kind;

import dev.indexwright.output.CsvFile;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.RunResult;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;

/** A CSV file of a run. */
public record Output(OutputFile file, String columns, BiConsumer<RunResult, CsvFile> rows) {
    public static final Output LEVELS = new Output(
            OutputFile.LEVELS,
            "date,index,ticker,currency,return_type,level",
            (result, csv) -> result.series().stream()
                    .flatMap(series -> series.levels().keySet().stream())
                    .distinct()
                    .sorted()
                    .forEach(day -> writeLevels(day, result.series(), csv)));

    /** One day's rows of {@link #LEVELS}. */
    public static void writeLevels(LocalDate day, List<LevelSeries> all, CsvFile csv) {
        all.stream()
                .filter(series -> series.levels().containsKey(day))
                .forEach(series -> csv.date(day)
                        .text(series.index())
                        .text(series.ticker())
                        .text(series.currency())
                        .keyword(series.returnType())
                        .number(series.on(day))
                        .end());
    }
}

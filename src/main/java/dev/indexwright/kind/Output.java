package dev.indexwright.kind;

import dev.indexwright.output.CsvFile;
import dev.indexwright.result.Allocation;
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

    /** A strategy and a variant of it that has a volatility target share this file. */
    public static final Output EXPOSURES = new Output(
            OutputFile.EXPOSURES,
            "date,index,component,weight,volatility,realized_volatility,leverage,exposure",
            (result, csv) -> {
                result.allocations().stream()
                        .filter(day -> !day.holdsContracts())
                        .forEach(day -> {
                            day.positions()
                                    .forEach(position -> writeWeight(day, position.id(), position.weight(), csv));
                            writeWeight(day, day.cashId(), day.cash(), csv);
                        });
                result.exposures()
                        .forEach(day -> day.components()
                                .forEach(component -> csv.date(day.date())
                                        .text(day.index())
                                        .text(component.id())
                                        .number(component.weight())
                                        .number(component.volatility())
                                        .number(day.realizedVolatility())
                                        .number(day.leverage())
                                        .number(day.leverage() * component.weight())
                                        .end()));
            });

    private static void writeWeight(Allocation day, String id, double weight, CsvFile csv) {
        csv.date(day.date())
                .text(day.index())
                .text(id)
                .number(weight)
                .number(Double.NaN)
                .number(Double.NaN)
                .number(Double.NaN)
                .number(weight)
                .end();
    }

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

package dev.indexwright.kind;

import dev.indexwright.output.CsvFile;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.RunResult;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Figures that a ledger keeps for each day beside the levels, and sends to subscribers as {@code NAME.csv}.
 *
 * @param columns the date, then what the row is about, then any others
 * @param figure the column that counts as a published level; empty if none does
 */
public record DayFile(
        String name, String columns, String figure, Function<RunResult, Map<LocalDate, Consumer<CsvFile>>> days) {
    /** What each strategy and futures index holds from the day's close. */
    public static final DayFile ALLOCATIONS = new DayFile(
            "allocations",
            "date,index,id,weight,quantity,price",
            "",
            result -> result.allocations().stream()
                    .collect(Collectors.groupingBy(
                            Allocation::date,
                            Collectors.collectingAndThen(
                                    Collectors.toList(), indices -> csv -> indices.forEach(day -> write(day, csv))))));

    public static void write(Allocation day, CsvFile csv) {
        day.positions()
                .forEach(position -> csv.date(day.date())
                        .text(day.index())
                        .text(position.id())
                        .number(position.weight())
                        .number(position.quantity())
                        .number(position.price())
                        .end());
    }

    public int figureColumn() {
        return List.of(columns.split(",", -1)).indexOf(figure);
    }
}

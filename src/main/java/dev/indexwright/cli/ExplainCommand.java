package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.output.Json;
import dev.indexwright.output.TextTable;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ProvenLevel;
import dev.indexwright.text.Numbers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description =
                "Say why a bond or a stock is in or out, rule by rule; or, without --id, how a day's level came about.",
        footer = {
            "%nExamples:",
            "  indexwright explain my-index.yaml --data data --date 2024-05-31 --id 037833AK6",
            "  indexwright explain my-index.yaml --data data --date 2024-06-03 --index national --format json",
            "  indexwright explain my-index.yaml --data data --date 2024-06-03 --workbook day.xlsx"
        })
final class ExplainCommand extends Subcommand {

    @Mixin
    private CalculationOptions inputs;

    @Option(
            names = "--date",
            required = true,
            paramLabel = "DATE",
            description =
                    "The day. A security is explained by the last rebalancing on or before it, and any event since.")
    private LocalDate date;

    @Option(names = "--id", paramLabel = "SECURITY", description = "The bond or stock to explain.")
    private @Nullable String id;

    @Option(
            names = "--workbook",
            paramLabel = "FILE",
            description =
                    "Write the day as an xlsx workbook of live formulas, for one index: the first, or that of --index.")
    private @Nullable Path workbook;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Methodology methodology = inputs.methodology();
        if (workbook != null) {
            return prove(methodology, workbook);
        }
        Runnable print;
        try (Progress progress = new Progress()) {
            RunRequest request = inputs.request().listening(progress);
            if (id == null) {
                List<LevelExplanation> levels = Indexwright.explainLevels(methodology, request, date);
                print = () -> show(levels, () -> new LevelText(out(), methodology.holds()).print(levels));
            } else {
                BondExplanation bond = Indexwright.explainBond(methodology, request, date, id);
                print = () -> show(bond, () -> new SecurityText(out(), methodology.holds()).print(bond));
            }
        }
        print.run();
        return Main.SUCCESS;
    }

    private int prove(Methodology methodology, Path file) {
        if (id != null || !String.valueOf(file.getFileName()).matches("(?i).+\\.xlsx")) {
            throw new InputException(
                    id != null
                            ? "--workbook is of a whole index, and cannot go with --id"
                            : "the name after --workbook must end in .xlsx");
        }
        List<ProvenLevel> levels;
        try (Progress progress = new Progress()) {
            levels = Indexwright.writeWorkbook(methodology, inputs.request().listening(progress), date, file);
        }
        show(levels, () -> {
            TextTable table = new TextTable("Series", ">Workbook", ">Indexwright");
            levels.forEach(level ->
                    table.add(level.series(), Numbers.fixed(level.workbook(), 10), Numbers.fixed(level.engine(), 10)));
            table.print(out());
            out().println();
            out().println("Wrote " + date + " of index " + levels.get(0).index() + " to " + file
                    + (methodology.indices().size() > 1 ? ". --index chooses another." : ""));
        });
        if (levels.stream().allMatch(ProvenLevel::agrees)) {
            return Main.SUCCESS;
        }
        err().println("error: the workbook's formulas do not give the engine's level");
        return Main.FAILED_CHECK;
    }

    private void show(Object explanation, Runnable asText) {
        if (format.isJson()) {
            out().print(Json.pretty(explanation));
        } else {
            asText.run();
        }
    }
}

package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.output.Json;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.LevelExplanation;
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
            "  indexwright explain my-index.yaml --data data --date 2024-06-03 --index national --format json"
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

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Methodology methodology = inputs.methodology();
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

    private void show(Object explanation, Runnable asText) {
        if (format.isJson()) {
            out().print(Json.pretty(explanation));
        } else {
            asText.run();
        }
    }
}

package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.output.CsvFile;
import dev.indexwright.time.RebalancingDates;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "schedule",
        description = "List a methodology's reference, announcement and rebalancing dates, as CSV.",
        footer = {"%nExample:", "  indexwright schedule my-index.yaml --from 2025-01-01 --to 2025-12-31"})
final class ScheduleCommand extends Subcommand {

    @Parameters(paramLabel = "METHODOLOGY", description = METHODOLOGY_HELP)
    private String methodology;

    @Mixin
    private Span span;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Apply the moves and closures in this folder's committee table.")
    private @Nullable Path data;

    @Override
    public Integer call() {
        Methodology loaded = Indexwright.load(methodology);
        List<RebalancingDates> schedule = data == null
                ? Indexwright.schedule(loaded, span.from, span.to)
                : Indexwright.schedule(loaded, data, span.from, span.to);
        CsvFile csv = new CsvFile(out(), "standard output", "reference_date", "announcement_date", "rebalance_date");
        schedule.forEach(dates -> csv.date(dates.reference())
                .date(dates.announcement())
                .date(dates.rebalance())
                .end());
        return Main.SUCCESS;
    }
}

package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.output.CsvFile;
import dev.indexwright.time.RebalancingDates;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Override
    public Integer call() {
        List<RebalancingDates> schedule = Indexwright.schedule(Indexwright.load(methodology), span.from, span.to);
        CsvFile csv = new CsvFile(out(), "standard output", "reference_date", "announcement_date", "rebalance_date");
        schedule.forEach(dates -> csv.date(dates.reference())
                .date(dates.announcement())
                .date(dates.rebalance())
                .end());
        return Main.SUCCESS;
    }
}

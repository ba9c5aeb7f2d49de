package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.output.CsvFile;
import dev.indexwright.time.RebalancingDates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    @Option(
            names = "--index",
            paramLabel = "ID",
            split = ",",
            description = "Only this index's, by id or ticker. Default: those of every index.")
    private List<String> indices = new ArrayList<>();

    @Override
    public Integer call() {
        Methodology loaded = Indexwright.load(methodology);
        List<RebalancingDates> schedule =
                Indexwright.schedule(loaded, Optional.ofNullable(data), span.from, span.to, indices);
        boolean priced = schedule.stream().anyMatch(dates -> !dates.pricing().equals(dates.reference()));
        CsvFile csv = new CsvFile(
                out(),
                "standard output",
                ("reference_date,announcement_date,rebalance_date" + (priced ? ",pricing_date" : "")).split(",", -1));
        for (RebalancingDates dates : schedule) {
            csv.date(dates.reference()).date(dates.announcement()).date(dates.rebalance());
            (priced ? csv.date(dates.pricing()) : csv).end();
        }
        return Main.SUCCESS;
    }
}

package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.output.CsvFile;
import dev.indexwright.result.Analytics;
import dev.indexwright.result.ShortYield;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "analytics",
        description =
                "List accrued interest, yields, duration and convexity for each bond that has a price on a day, as CSV.",
        footer = {"%nExample:", "  indexwright analytics --data data --date 2024-05-31 --settle 2024-06-03"})
final class AnalyticsCommand extends Subcommand {

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The folder of input tables.")
    private Path data;

    @Option(names = "--date", required = true, paramLabel = "DATE", description = "The day of the prices.")
    private LocalDate date;

    @Option(
            names = "--settle",
            paramLabel = "DATE",
            description = "The settlement date. Default: as the methodology's settlement says, or else the same day.")
    private @Nullable LocalDate settle;

    @Option(
            names = "--methodology",
            paramLabel = "METHODOLOGY",
            description = "Take market defaults and calendars from this methodology.")
    private @Nullable String methodology;

    @Option(
            names = "--short-yield",
            paramLabel = "STYLE",
            description =
                    "For bonds with a year or less to run: bond, or money-market, which is simple interest to the business day of payment. Default: the methodology's, or else bond.")
    private @Nullable ShortYield shortYield;

    private Analytics analytics() {
        return Indexwright.analytics(
                Optional.ofNullable(methodology).map(Indexwright::load),
                data,
                date,
                Optional.ofNullable(settle),
                Optional.ofNullable(shortYield));
    }

    @Override
    public Integer call() {
        Analytics analytics = analytics();
        CsvFile csv = new CsvFile(
                out(),
                "standard output",
                "id",
                "price",
                "accrued",
                "dirty_price",
                "yield",
                "yield_to_worst",
                "modified_duration",
                "convexity",
                "average_life",
                "coupon",
                "index_ratio");
        analytics
                .bonds()
                .forEach(bond -> csv.text(bond.id())
                        .number(bond.price())
                        .number(bond.accrued())
                        .number(bond.dirtyPrice())
                        .number(bond.yield())
                        .number(bond.yieldToWorst())
                        .number(bond.modifiedDuration())
                        .number(bond.convexity())
                        .number(bond.averageLife())
                        .number(bond.coupon())
                        .number(bond.indexRatio())
                        .end());
        return report(analytics.warnings(), List.of());
    }
}

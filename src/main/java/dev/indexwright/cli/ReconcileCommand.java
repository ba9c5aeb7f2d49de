package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.ReconcileRequest;
import dev.indexwright.RunRequest;
import dev.indexwright.output.Json;
import dev.indexwright.output.TextTable;
import dev.indexwright.report.ReconciliationReport;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reconcile",
        description = "Hold our levels against the official ones, name each break, and give the likely causes.",
        footer = {
            "%nThe exit code is 0 if they agree, 1 if they differ, and 2 if nothing can be compared.",
            "%nExamples:",
            "  indexwright reconcile my-index.yaml --data data --against official.xls --out gaps",
            "  indexwright reconcile my-index.yaml --data data --against official.csv --against-constituents members.csv --try --out gaps"
        })
final class ReconcileCommand extends Subcommand {

    private static final int MOST_BREAKS = 20;
    private static final int MOST_CAUSES = 5;
    private static final int MOST_DETAILED = 3;

    @Mixin
    private CalculationOptions inputs;

    @Option(
            names = "--against",
            required = true,
            paramLabel = "LEVELS",
            description = "The official levels: a file in any form that a series may have.")
    private Path levels;

    @Option(
            names = "--against-constituents",
            paramLabel = "FILE",
            description = "The official constituents, which split the gap by its parts.")
    private @Nullable Path constituents;

    @Option(
            names = "--match",
            paramLabel = "[OFFICIAL=]TICKER",
            description =
                    "Which of our tickers an official series is. May be repeated. Default: by ticker, id or name.")
    private List<String> matches = new ArrayList<>();

    @Option(
            names = "--tolerance",
            paramLabel = "BP",
            description =
                    "The largest gap in a day's return that is no break. Default: what rounding the official figures can give.")
    private @Nullable Double tolerance;

    @Option(
            names = "--try",
            description =
                    "Run again with each other value of the methodology's assumptions, and rank them by the gap that they close.")
    private boolean tries;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day. Default: the last with prices.")
    private @Nullable LocalDate to;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the page and the CSV files.")
    private @Nullable Path folder;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        RunRequest request =
                folder == null ? inputs.request() : inputs.request().writingTo(folder);
        Reconciliation result;
        try (Progress progress = new Progress()) {
            result = Indexwright.reconcile(
                    inputs.methodology(), (to == null ? request : request.to(to)).listening(progress), against());
        }
        if (format.isJson()) {
            out().print(Json.pretty(result));
        } else {
            print(result);
        }
        report(result.warnings(), List.of());
        return result.agrees() ? Main.SUCCESS : Main.FAILED_CHECK;
    }

    private ReconcileRequest against() {
        ReconcileRequest against = ReconcileRequest.against(levels);
        for (String match : matches) {
            int sign = match.lastIndexOf('=');
            against = against.matching(
                    match.substring(0, Math.max(0, sign)).strip(),
                    match.substring(sign + 1).strip());
        }
        against = constituents == null ? against : against.withConstituents(constituents);
        against = tolerance == null ? against : against.within(tolerance);
        return tries ? against.trying() : against;
    }

    private void print(Reconciliation result) {
        out().println(ReconciliationReport.verdict(result));
        out().println();
        TextTable table = new TextTable("Ours", "Official", "From", "To", ">Days", ">Breaks", ">Gap", ">Tolerance");
        result.series()
                .forEach(series -> table.add(
                        series.ticker(),
                        Names.abridge(series.official()),
                        series.from().toString(),
                        series.to().toString(),
                        Numbers.fixed(series.days().size(), 0),
                        Numbers.fixed(series.breaks().size(), 0),
                        Numbers.gap(series.gap()),
                        Numbers.gapSize(ReconciliationReport.usualTolerance(series))));
        table.print(out());
        result.series().stream()
                .filter(series -> !series.agrees()
                        || series.split()
                                .filter(split -> !split.oneSided().isEmpty())
                                .isPresent())
                .limit(MOST_DETAILED)
                .forEach(this::print);
        if (!result.trials().isEmpty()) {
            TextTable trials = new TextTable("Assumption", "Changed to", ">Gap closed", ">Breaks left", "");
            result.trials()
                    .forEach(trial -> trials.add(
                            trial.assumption(),
                            Names.abridge(trial.change()),
                            Numbers.percent(trial.closes(), 1),
                            trial.fault().isEmpty() ? Numbers.fixed(trial.breaks(), 0) : "-",
                            Names.abridge(trial.fault())));
            section("Other values of the assumptions", trials);
        }
        out().println();
        result.notices().forEach(out()::println);
        if (folder != null) {
            out().println("Wrote report.html and its CSV files to " + folder);
        }
    }

    private void print(Reconciliation.Series series) {
        if (!series.breaks().isEmpty()) {
            TextTable breaks = new TextTable("Day", ">Gap", "Then", "Likely cause");
            ReconciliationReport.largestBreaks(series, MOST_BREAKS)
                    .forEach(day -> breaks.add(
                            day.date().toString(),
                            Numbers.gap(day.gap()),
                            day.reversal(),
                            ReconciliationReport.title(day.cause(), day.id())));
            section(
                    (series.breaks().size() > MOST_BREAKS ? "The " + MOST_BREAKS + " largest breaks of " : "Breaks of ")
                            + series.ticker(),
                    breaks);
        }
        if (!series.causes().isEmpty()) {
            out().println();
            out().println("Likely causes for " + series.ticker() + ", best first");
        }
        for (int rank = 1; rank <= Math.min(MOST_CAUSES, series.causes().size()); rank++) {
            Reconciliation.Cause cause = series.causes().get(rank - 1);
            out().println("  %d. %s (%s)"
                    .formatted(
                            rank,
                            ReconciliationReport.title(cause.type(), cause.id()),
                            (Numbers.percent(cause.share(), 0) + " of the gaps; "
                                            + ReconciliationReport.confidence(cause))
                                    .replaceFirst("; $", "")));
            out().println("     " + cause.evidence());
        }
        series.split().ifPresent(split -> {
            TextTable parts = new TextTable("Part", ">Gap");
            ReconciliationReport.effects(split.total())
                    .forEach(effect -> parts.add(effect.name(), Numbers.gap(effect.basisPoints())));
            parts.add("In all", Numbers.gap(split.total().sum()));
            section("The daily gaps of " + series.ticker() + ", split by the official constituents", parts);
            TextTable names = new TextTable("Rebalancing", "Id", "Held by", ">Weight", "Our rule", "");
            split.oneSided().stream()
                    .limit(MOST_BREAKS)
                    .forEach(name -> names.add(
                            name.rebalanceDate().toString(),
                            name.id(),
                            name.ours() ? "us" : "them",
                            Numbers.percent(name.weight(), 2),
                            name.rule(),
                            Names.abridge(name.detail())));
            if (!split.oneSided().isEmpty()) {
                section(
                        "On one side only"
                                + (split.oneSided().size() > MOST_BREAKS
                                        ? ": the first " + MOST_BREAKS + " of "
                                                + split.oneSided().size()
                                        : ""),
                        names);
            }
        });
    }

    private void section(String heading, TextTable table) {
        out().println();
        out().println(heading);
        table.print(out());
    }
}

package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.RunRequest;
import dev.indexwright.output.TextTable;
import dev.indexwright.report.MoveCounts;
import dev.indexwright.result.Comparison;
import dev.indexwright.result.ReturnType;
import dev.indexwright.text.Numbers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Show what a change of methodology would do to members, weights, turnover and returns.",
        footer = {"%nExample:", "  indexwright compare my-index.yaml proposal.yaml --data data --out impact"})
final class CompareCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "BEFORE", description = METHODOLOGY_HELP)
    private String before;

    @Parameters(index = "1", paramLabel = "AFTER", description = "Likewise; often a file that extends the first.")
    private String after;

    @Mixin
    private DataOptions data;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path folder;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day. Default: the last with prices.")
    private @Nullable LocalDate to;

    @Override
    public Integer call() {
        RunRequest request = data.request().writingTo(folder);
        request = to == null ? request : request.to(to);
        Comparison comparison;
        try (Progress progress = new Progress()) {
            comparison =
                    Indexwright.compare(Indexwright.load(before), Indexwright.load(after), request.listening(progress));
        }
        out().println(Numbers.count(comparison.rules().size(), "setting differs", "settings differ"));
        comparison
                .rules()
                .forEach(change -> out().println("  " + (change.where() + " " + change.setting()).strip() + ": "
                        + orNone(change.before()) + "  ->  " + orNone(change.after())));
        out().println();
        TextTable table = new TextTable("Index", "Series", ">Return before", ">After", ">Difference");
        comparison
                .performance()
                .forEach(pair -> table.add(
                        pair.after().index(),
                        (pair.after().currency() + " "
                                        + pair.after().returnType().keyword())
                                .strip(),
                        Numbers.percent(pair.returnBefore(), 3),
                        Numbers.percent(pair.returnAfter(), 3),
                        pair.after().returnType() == ReturnType.LEVEL
                                ? Numbers.fixed(pair.meanDifference(), 3) + " on average"
                                : Numbers.basisPoints(pair.trackingDifference())));
        table.print(out());
        out().println();
        printMoves(comparison);
        comparison.notices().forEach(out()::println);
        out().println("Wrote report.html and its CSV files to " + folder);
        out().flush();
        if (!comparison.before().warnings().equals(comparison.after().warnings())) {
            err().println("Before the change:" + (comparison.before().warnings().isEmpty() ? " no warnings" : ""));
            Console.warnings(comparison.before().warnings(), err());
            err().println("After the change:" + (comparison.after().warnings().isEmpty() ? " no warnings" : ""));
        }
        return report(
                comparison.after().warnings(),
                Stream.concat(comparison.before().stopped().stream(), comparison.after().stopped().stream())
                        .toList());
    }

    private static String orNone(String value) {
        return value.isEmpty() ? "none" : value;
    }

    private void printMoves(Comparison comparison) {
        if (comparison.rebalancings().isEmpty()) {
            return;
        }
        MoveCounts counts = new MoveCounts(comparison);
        TextTable table = new TextTable(
                "Index", ">Enter at the latest", ">Leave at the latest", ">Enter at any", ">Leave at any");
        comparison.rebalancings().stream()
                .map(row -> row.after().index())
                .distinct()
                .forEach(index -> table.add(
                        index,
                        Numbers.fixed((double) counts.atLatest(index, true), 0),
                        Numbers.fixed((double) counts.atLatest(index, false), 0),
                        Numbers.fixed((double) counts.atAny(index, true), 0),
                        Numbers.fixed((double) counts.atAny(index, false), 0)));
        out().println("Securities that enter or leave with the change, at the latest rebalancing and at any:");
        table.print(out());
        out().println();
    }
}

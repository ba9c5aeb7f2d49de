package dev.indexwright.cli;

import dev.indexwright.Ledger;
import dev.indexwright.output.CsvFile;
import dev.indexwright.result.LedgerRun;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "history",
        description = "Print a ledger's levels.csv as it stands, or as it stood.",
        footer = {"%nExample:", "  indexwright history --ledger my-index.ledger --as-published-at 2024-06-28T18:00:00Z"
        })
final class HistoryCommand extends Subcommand {

    @Option(names = "--ledger", required = true, paramLabel = "FILE", description = "The book of record.")
    private Path ledger;

    @Mixin
    private IndexOption indices;

    @Option(
            names = "--as-published-at",
            paramLabel = "TIME",
            description = "Such as 2024-06-28T18:00:00Z. Without an offset it is UTC, and a date means its end.")
    private Instant at = Instant.MAX;

    @Option(
            names = "--constituents",
            paramLabel = "DATE",
            description = "Print the constituents in force after this day's close instead.")
    private @Nullable LocalDate day;

    @Option(names = "--runs", description = "Print the runs instead: when, by whom and why.")
    private boolean runs;

    @Option(names = "--restatements", description = "Print each restated level instead: the old, the new and why.")
    private boolean restatements;

    @Override
    public Integer call() {
        Ledger book = Ledger.at(ledger);
        if (runs) {
            List<LedgerRun> all = book.runs();
            CsvFile csv = new CsvFile(
                    out(), "standard output", "run", "action", "at", "by", "engine", "through", "reason", "hash");
            all.forEach(run -> csv.number(run.number())
                    .keyword(run.action())
                    .text(run.at().toString())
                    .text(run.by())
                    .text(run.engineVersion())
                    .date(run.through())
                    .text(run.reason())
                    .text(run.hash())
                    .end());
        } else if (restatements) {
            out().print(book.restatements(at));
        } else {
            out().print(day == null ? book.levels(indices.names, at) : book.constituents(indices.names, day, at));
        }
        return Main.SUCCESS;
    }
}

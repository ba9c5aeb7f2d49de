package dev.indexwright.cli;

import dev.indexwright.Ledger;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.result.Posting;
import java.time.LocalDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "restate",
        description = "Calculate a ledger's history again, and record the new values beside the old.",
        footer = {
            "%nExample:",
            "  indexwright restate my-index.yaml --data data --ledger my-index.ledger --to 2024-06-28 --reason 'A price was wrong'"
        })
final class RestateCommand extends PostingCommand {

    @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why. It is kept with the run.")
    private String reason;

    @Override
    Posting post(Ledger book, Methodology loaded, RunRequest request, LocalDate last, String accepted) {
        return book.restate(loaded, request, last, reason, accepted);
    }
}

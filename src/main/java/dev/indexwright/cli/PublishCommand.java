package dev.indexwright.cli;

import dev.indexwright.Ledger;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.result.Posting;
import java.time.LocalDate;
import picocli.CommandLine.Command;

@Command(
        name = "publish",
        description = "Add the days since the last publication to a ledger. It refuses to change a published level.",
        footer = {
            "%nExample:",
            "  indexwright publish my-index.yaml --data data --ledger my-index.ledger --to 2024-06-28 --out today"
        })
final class PublishCommand extends PostingCommand {

    @Override
    Posting post(Ledger book, Methodology loaded, RunRequest request, LocalDate last, String accepted) {
        return book.accept(loaded, request, last, accepted);
    }
}

package dev.indexwright.cli;

import dev.indexwright.Ledger;
import dev.indexwright.result.Replay;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        description = "Check a ledger's hashes, calculate it again from its own stored inputs, and compare.",
        footer = {"%nExample:", "  indexwright replay --ledger my-index.ledger"})
final class ReplayCommand extends Subcommand {

    @Option(names = "--ledger", required = true, paramLabel = "FILE", description = "The book of record.")
    private Path ledger;

    @Option(
            names = "--run",
            paramLabel = "N",
            description = "The history as this run left it. Default: the last, and each that a restatement followed.")
    private @Nullable Integer run;

    @Override
    public Integer call() {
        Replay replay =
                run == null ? Ledger.at(ledger).replay() : Ledger.at(ledger).replay(run);
        replay.notices().forEach(out()::println);
        replay.faults().forEach(fault -> out().println("FAILED " + fault));
        if (!replay.faults().isEmpty()) {
            return Main.FAILED_CHECK;
        }
        out().println("Every record matches its hash.");
        replay.runs()
                .forEach(each -> out().println("Run " + each.number() + " comes out the same, through " + each.through()
                        + ". Its hash is " + each.hash()));
        return Main.SUCCESS;
    }
}

package dev.indexwright.cli;

import dev.indexwright.Ledger;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.Replay;
import dev.indexwright.result.RuleText;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        List<RuleText> own = Ledger.at(ledger).ownRuleFiles();
        if (!own.isEmpty() && !mayRun(own)) {
            throw new InputException("nothing was replayed");
        }
        Replay replay =
                run == null ? Ledger.at(ledger).replay() : Ledger.at(ledger).replay(run);
        if (format.isJson()) {
            StatusReport.of(replay).print(out());
            return replay.faults().isEmpty() ? Main.SUCCESS : Main.FAILED_CHECK;
        }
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

    /** A script is told and goes on. A person at a terminal is asked. */
    private boolean mayRun(List<RuleText> files) {
        err().println("This ledger holds rule files that did not ship with Indexwright: "
                + files.stream().map(RuleText::name).distinct().collect(Collectors.joining(", "))
                + ". They are code, and a replay runs them.");
        err().flush();
        // Java cannot tell a terminal from a pipe on every version, so the launcher says.
        if (!Boolean.getBoolean("indexwright.interactive") || isUntrusted()) {
            return true;
        }
        err().print("Run them? [y/N] ");
        err().flush();
        Scanner answer = new Scanner(System.in, StandardCharsets.UTF_8);
        return answer.hasNextLine() && answer.nextLine().strip().matches("(?i)y|yes");
    }
}

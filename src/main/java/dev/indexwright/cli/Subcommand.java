package dev.indexwright.cli;

import dev.indexwright.result.StoppedIndex;
import dev.indexwright.result.WarningSummary;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: its two streams, and an exit code. */
abstract class Subcommand implements Callable<Integer> {

    static final String METHODOLOGY_HELP = "A methodology file, or the name of a shipped one (see 'list').";

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--untrusted",
            description = "Refuse any rule file that did not ship with Indexwright, and any database server.")
    private boolean untrusted;

    boolean isUntrusted() {
        return untrusted;
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** A stopped index is the one failure that still gives output. */
    int report(List<WarningSummary> warnings, List<StoppedIndex> stopped) {
        out().flush();
        Console.warnings(warnings, err());
        stopped.forEach(stop -> err().println("error: " + stop));
        if (stopped.isEmpty()) {
            return Main.SUCCESS;
        }
        err().println(
                        "The result is partial. A cap may declare 'when_infeasible: relax' to go on at the lowest limit that can be met.");
        return Main.BAD_INPUT;
    }
}

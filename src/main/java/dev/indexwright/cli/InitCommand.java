package dev.indexwright.cli;

import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.Starter;
import java.nio.file.Path;
import java.util.Iterator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Start a project: a small methodology, invented data, and a feature that passes.",
        footer = {"%nExample:", "  indexwright init bond my-index"})
final class InitCommand extends Subcommand {

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = Words.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private Kind kind;

    @Parameters(index = "1", paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Override
    public Integer call() {
        Starter.write(kind, folder);
        out().println("Wrote methodology.yaml, features/ and data/ to " + folder + ". From that folder, try:");
        out().println("  indexwright run methodology.yaml --data data --out out\n  indexwright test");
        return Main.SUCCESS;
    }

    static final class Words implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kinds.keywords().iterator();
        }
    }
}

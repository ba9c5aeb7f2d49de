package dev.indexwright.cli;

import dev.indexwright.kind.Starter;
import java.nio.file.Path;
import java.util.Iterator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description =
                "Start a project: a kind's smallest methodology or a template, invented data, and scenarios that pass.",
        footer = {"%nExamples:", "  indexwright init bond my-index", "  indexwright init low-volatility my-index"})
final class InitCommand extends Subcommand {

    @Parameters(
            index = "0",
            paramLabel = "KIND|TEMPLATE",
            completionCandidates = Words.class,
            converter = Word.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private String start;

    @Parameters(index = "1", paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Override
    public Integer call() {
        Starter.write(start, folder);
        out().println("Wrote methodology.yaml, features/ and data/ to " + folder + ". From that folder, try:");
        out().println("  indexwright run methodology.yaml --data data --out out\n  indexwright test");
        return Main.SUCCESS;
    }

    static final class Words implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Starter.names().iterator();
        }
    }

    static final class Word implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String text) {
            return Main.named(Starter.names(), name -> name, text);
        }
    }
}

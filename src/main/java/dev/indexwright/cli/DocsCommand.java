package dev.indexwright.cli;

import dev.indexwright.acceptance.suite.Examples;
import dev.indexwright.acceptance.suite.Features;
import dev.indexwright.acceptance.suite.Scenario;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.report.RuleBook;
import dev.indexwright.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "docs",
        description =
                "Write a methodology's rule book as a page: rules, sources, scenarios, indices and change history.",
        footer = {"%nExample:", "  indexwright docs my-index.yaml --out rule-book"})
final class DocsCommand extends Subcommand {

    @Parameters(paramLabel = "METHODOLOGY", description = METHODOLOGY_HELP)
    private String methodology;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for index.html.")
    private Path folder;

    @Option(
            names = "--features",
            paramLabel = "PATH",
            description =
                    "Take scenarios from here. May be repeated. Default: the features folder beside the methodology or above it.")
    private List<String> features = new ArrayList<>();

    @Override
    public Integer call() {
        Definition definition = MethodologyReader.read(methodology);
        Path file = definition.files().get(0).path();
        List<Scenario> scenarios = features.isEmpty() ? Features.near(file) : Features.named(features);
        RuleBook book = new RuleBook(definition, Examples.of(definition, scenarios));
        book.write(folder);
        Console.problems(definition.warnings(), err());
        out().println("Wrote " + Numbers.count(book.rules().size(), "rule") + " to " + folder.resolve("index.html"));
        return Main.SUCCESS;
    }
}

package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.Sample;
import dev.indexwright.output.TextTable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
        name = "list",
        description = "List the methodologies, indices, templates and calendars that ship.",
        footer = "")
final class ListCommand extends Subcommand {

    @Override
    public Integer call() {
        for (String name : Indexwright.shippedMethodologies()) {
            Methodology methodology = Indexwright.load(name);
            out().println(name + " (" + methodology.kind() + "): " + methodology.name());
            TextTable table = new TextTable("Index", "Tickers", "Name");
            methodology
                    .indices()
                    .forEach(index -> table.add(index.id(), String.join(" ", index.tickers()), index.name()));
            table.print(out());
            out().println();
        }
        out().println("Templates to start from, with 'init TEMPLATE DIR'. None is a provider's own index.");
        TextTable templates = new TextTable("Template", "Kind", "Name");
        for (String name : Indexwright.shippedTemplates()) {
            Methodology template = Indexwright.load(name);
            templates.add(name, template.kind(), template.name());
        }
        templates.print(out());
        out().println();
        out().println("Calendars: " + String.join(", ", Indexwright.shippedCalendars()));
        out().println("Samples: "
                + Kinds.samples().stream().map(Sample::keyword).collect(Collectors.joining(", ")));
        TextTable samples = new TextTable("Sample", "Holds");
        Kinds.samples().forEach(sample -> samples.add(sample.keyword(), sample.description()));
        samples.print(out());
        return Main.SUCCESS;
    }
}

package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.sample.Sample;
import dev.indexwright.text.Keyword;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the methodologies, indices and calendars that ship.", footer = "")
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
        out().println("Calendars: " + String.join(", ", Indexwright.shippedCalendars()));
        out().println("Samples: " + String.join(", ", Keyword.all(Sample.class)));
        return Main.SUCCESS;
    }
}

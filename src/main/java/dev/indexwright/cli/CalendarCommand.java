package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.output.CsvFile;
import java.time.LocalDate;
import java.util.SortedMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "calendar",
        description = "List the weekdays on which a calendar is closed, as CSV.",
        footer = {"%nExample:", "  indexwright calendar sifma+london --from 2025-01-01 --to 2025-12-31"})
final class CalendarCommand extends Subcommand {

    @Parameters(
            paramLabel = "NAME",
            description = "A shipped calendar (see 'list') or a calendar file; or several, joined by +.")
    private String name;

    @Mixin
    private Span span;

    @Override
    public Integer call() {
        SortedMap<LocalDate, String> closed = Indexwright.closedWeekdays(name, span.from, span.to);
        CsvFile csv = new CsvFile(out(), "standard output", "date", "reason");
        closed.forEach((date, reason) -> csv.date(date).text(reason).end());
        return Main.SUCCESS;
    }
}

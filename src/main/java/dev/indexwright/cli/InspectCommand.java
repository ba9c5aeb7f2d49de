package dev.indexwright.cli;

import static java.util.Objects.requireNonNull;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.FileReading;
import dev.indexwright.result.Inspection;
import dev.indexwright.table.TableFiles;
import dev.indexwright.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        description = "Show how each file of a data folder is read, or print one table as clean CSV.",
        footer = {
            "%nExamples:",
            "  indexwright inspect --data data",
            "  indexwright inspect --data data --table bonds",
            "  indexwright inspect --data downloads --suggest"
        })
final class InspectCommand extends Subcommand {

    private static final int MOST_FILES_SHOWN = 20;

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The folder of input tables.")
    private Path data;

    @Option(names = "--table", paramLabel = "NAME", description = "Print this table as CSV, in the documented layout.")
    private @Nullable String table;

    @Option(
            names = "--methodology",
            paramLabel = "METHODOLOGY",
            description = "Also read this methodology's own fields.")
    private @Nullable String methodology;

    @Option(
            names = "--suggest",
            description =
                    "Write a first data.yaml in the folder, and print it. One that is there already is left as it is.")
    private boolean suggest;

    @Override
    public Integer call() {
        Optional<Methodology> own = Optional.ofNullable(methodology).map(Indexwright::load);
        if (suggest) {
            suggest(own);
            return Main.SUCCESS;
        }
        Inspection inspection =
                table == null ? Indexwright.inspect(data, own) : Indexwright.cleanTable(data, own, table, out());
        if (table == null) {
            inspection.files().stream()
                    .collect(Collectors.groupingBy(FileReading::table, LinkedHashMap::new, Collectors.toList()))
                    .forEach(this::print);
        }
        out().flush();
        Console.problems(inspection.problems(), err());
        return inspection.problems().stream().anyMatch(Problem::isError) ? Main.BAD_INPUT : Main.SUCCESS;
    }

    private void suggest(Optional<Methodology> own) {
        if (table != null) {
            throw new InputException("--suggest is about the whole folder, and cannot go with --table");
        }
        String text = Indexwright.suggestDataFile(data, own);
        out().print(text);
        out().flush();
        Path file = data.resolve("data.yaml");
        if (TableFiles.hasMap(data)) {
            err().println("The folder has a data.yaml already, so this one is only printed.");
            return;
        }
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
        err().println("Wrote " + file);
    }

    private void print(String name, List<FileReading> files) {
        out().println(name + ": "
                + Numbers.count(files.stream().mapToLong(FileReading::rows).sum(), "row")
                + (files.size() > 1 ? " in " + Numbers.count(files.size(), "file") : ""));
        files.stream().limit(MOST_FILES_SHOWN).forEach(this::print);
        if (files.size() > MOST_FILES_SHOWN) {
            out().println("  and " + Numbers.count(files.size() - MOST_FILES_SHOWN, "more file"));
        }
        out().println();
    }

    private void print(FileReading file) {
        out().println("  " + file.file() + ": " + file.format());
        out().println("    header on line " + file.headerLine() + "; " + Numbers.count(file.rows(), "row") + " read"
                + (file.filtered() > 0 ? "; " + Numbers.count(file.filtered(), "row") + " filtered out" : "")
                + (file.skipped() > 0
                        ? "; " + Numbers.count(file.skipped(), "row") + " of notes or totals skipped"
                        : ""));
        Map<Boolean, List<FileReading.Column>> plain = file.columns().stream()
                .collect(Collectors.partitioningBy(column ->
                        column.source().equals(column.name()) && column.notes().isEmpty()));
        list(
                "as named",
                requireNonNull(plain.get(true)).stream()
                        .map(FileReading.Column::name)
                        .toList());
        for (FileReading.Column column : requireNonNull(plain.get(false))) {
            Stream<String> source =
                    column.source().isEmpty() ? Stream.empty() : Stream.of("from '" + column.source() + "'");
            out().println("    " + column.name() + ": "
                    + Stream.concat(source, column.notes().stream()).collect(Collectors.joining("; ")));
        }
        list("other columns", file.otherColumns());
    }

    private void list(String label, List<String> names) {
        if (!names.isEmpty()) {
            out().println("    " + label + ": " + String.join(", ", names));
        }
    }
}

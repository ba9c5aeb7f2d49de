package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.RunResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Calculate index levels, and write them with constituents, changes, statistics and a report.",
        footer = {
            "%nExample:",
            "  indexwright run my-index.yaml --data data --out out --from 2024-01-01 --write levels,report"
        })
final class RunCommand extends Subcommand {

    @Mixin
    private CalculationOptions inputs;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day. Default: the last with prices.")
    private @Nullable LocalDate to;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results. A run that fails leaves it as it was.")
    private Path folder;

    @Option(
            names = "--write",
            split = ",",
            paramLabel = "FILE",
            description =
                    "Only these of: levels, constituents, changes, statistics, divisors, events, holdings, exposures, ranges, correlations, summaries, warnings, manifest, report.")
    private List<OutputFile> write = new ArrayList<>();

    @Override
    public Integer call() {
        Methodology methodology = inputs.methodology();
        Set<OutputFile> files = write.isEmpty() ? methodology.outputFiles() : EnumSet.copyOf(write);
        if (!methodology.outputFiles().containsAll(files)) {
            throw new InputException(
                    "a run of this methodology can write only " + names(methodology.outputFiles().stream()));
        }
        RunRequest request = inputs.request().writingTo(folder).only(files);
        RunResult result;
        try (Progress progress = new Progress()) {
            result = Indexwright.run(methodology, (to == null ? request : request.to(to)).listening(progress));
        }
        out().println(methodology.name() + "\n");
        Console.suspects(result.warnings()).ifPresent(line -> out().println(line + "\n"));
        out().print(methodology.summary(result));
        result.notices().forEach(out()::println);
        out().println("Wrote " + names(files.stream()) + " to " + folder);
        String older = names(Arrays.stream(OutputFile.values())
                .filter(file -> !files.contains(file) && Files.exists(folder.resolve(file.fileName()))));
        if (!older.isEmpty()) {
            out().println("Left there from earlier: " + older);
        }
        return report(result.warnings(), result.stopped());
    }

    private static String names(Stream<OutputFile> files) {
        return files.map(OutputFile::fileName).collect(Collectors.joining(", "));
    }
}

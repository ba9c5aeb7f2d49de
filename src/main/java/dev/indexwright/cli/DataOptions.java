package dev.indexwright.cli;

import dev.indexwright.RunRequest;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to calculate, and on which data. */
final class DataOptions {

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The folder of input tables.")
    private Path data;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "Start at the first rebalancing on or after this day. Default: as early as the data allows.")
    private @Nullable LocalDate from;

    @Option(
            names = "--index",
            paramLabel = "ID_OR_TICKER",
            split = ",",
            description = "Only this index. May be repeated.")
    private List<String> indices = new ArrayList<>();

    RunRequest request() {
        RunRequest request = RunRequest.on(data).indices(indices);
        return from == null ? request : request.from(from);
    }
}

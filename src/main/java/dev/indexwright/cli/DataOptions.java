package dev.indexwright.cli;

import dev.indexwright.RunRequest;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private IndexOption indices;

    RunRequest request() {
        RunRequest request = RunRequest.on(data).indices(indices.names);
        return from == null ? request : request.from(from);
    }
}

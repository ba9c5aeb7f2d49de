package dev.indexwright.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The indices that a command is limited to; with none, all. */
final class IndexOption {

    @Option(
            names = "--index",
            paramLabel = "ID_OR_TICKER",
            split = ",",
            description = "Only this index. May be repeated.")
    List<String> names = new ArrayList<>();
}

package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments of every command that calculates. */
final class CalculationOptions {

    @Parameters(index = "0", paramLabel = "METHODOLOGY", description = Subcommand.METHODOLOGY_HELP)
    private String methodology;

    @Mixin
    private DataOptions data;

    Methodology methodology() {
        return Indexwright.load(methodology);
    }

    RunRequest request() {
        return data.request();
    }
}

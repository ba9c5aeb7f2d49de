package dev.indexwright.cli;

import java.time.LocalDate;
import picocli.CommandLine.Option;

/** A first and a last day. */
final class Span {

    @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first day, as YYYY-MM-DD.")
    LocalDate from;

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last day.")
    LocalDate to;
}

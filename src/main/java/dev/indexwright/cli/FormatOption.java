package dev.indexwright.cli;

import picocli.CommandLine.Option;

/** Whether a command prints for a person or for a program. */
final class FormatOption {

    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    boolean isJson() {
        return format == Format.JSON;
    }

    /** For a command line that could not be parsed, or whose command failed. */
    static boolean asksForJson(String... args) {
        return String.join("\n", args).matches("(?is)(.*\n)?--format[=\n]json(\n.*)?");
    }
}

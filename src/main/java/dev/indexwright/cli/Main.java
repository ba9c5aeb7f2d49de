package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.Starter;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.ShortYield;
import dev.indexwright.rules.RuleTrust;
import dev.indexwright.source.Fence;
import dev.indexwright.source.Shipped;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Keyword;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code indexwright} command. */
@Command(
        name = "indexwright",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 110,
        description =
                "Runs index methodologies written in YAML, and traces every membership, weight and level to a rule.",
        footer = {
            "%nTry, from the project's folder:",
            "  indexwright run national-amt-free-muni --data examples/national-amt-free-muni --out out",
            "%nExit codes: 0 success, 1 a failed check, 2 bad input or usage, 3 published but not written, 70 a fault in Indexwright itself."
        },
        subcommands = {
            RunCommand.class,
            RebalanceCommand.class,
            ExplainCommand.class,
            ValidateCommand.class,
            RulesCommand.class,
            ScheduleCommand.class,
            CalendarCommand.class,
            AnalyticsCommand.class,
            InspectCommand.class,
            CompareCommand.class,
            ReconcileCommand.class,
            TestCommand.class,
            DocsCommand.class,
            PublishCommand.class,
            RestateCommand.class,
            HistoryCommand.class,
            ReplayCommand.class,
            ServeCommand.class,
            InitCommand.class,
            SampleCommand.class,
            ListCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Main {

    static final int SUCCESS = 0;
    static final int FAILED_CHECK = 1;
    static final int BAD_INPUT = 2;
    static final int FILES_UNWRITTEN = 3;
    static final int OUR_FAULT = 70;

    Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        System.exit(execute(out, err, args));
    }

    /** Runs one command, and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        boolean reportsStatus =
                args.length > 0 && StatusReport.COMMANDS.contains(args[0]) && FormatOption.asksForJson(args);
        PrintWriter status = reportsStatus ? out : new PrintWriter(Writer.nullWriter());
        CommandLine commandLine = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(LocalDate.class, Main::date)
                .registerConverter(
                        Instant.class,
                        text -> Dates.instant(text)
                                .orElseThrow(() -> new CommandLine.TypeConversionException(Dates.notATime(text))))
                .registerConverter(
                        OutputFile.class, text -> keyword(OutputFile.class, text.replaceFirst("\\.\\w+$", "")))
                .registerConverter(ShortYield.class, text -> keyword(ShortYield.class, text))
                .registerConverter(
                        Sample.class,
                        text -> Shipped.TEMPLATES.names().contains(text)
                                ? Starter.sampleFor(text)
                                : named(Kinds.samples(), Sample::keyword, text))
                .setExecutionStrategy(Main::withTrust)
                .setParameterExceptionHandler((failure, given) -> misused(failure, given, err, status))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err, status));
        try {
            return commandLine.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("indexwright: out of memory; allow more, for example with INDEXWRIGHT_OPTS=-Xmx4g");
            if (reportsStatus) {
                StatusReport.error("engine", "out of memory").print(out);
            }
            return OUR_FAULT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static LocalDate date(String text) {
        return Dates.iso(text).orElseThrow(() -> new CommandLine.TypeConversionException(Dates.complaint(text)));
    }

    private static <E extends Enum<E> & Keyword> E keyword(Class<E> type, String text) {
        return named(List.of(type.getEnumConstants()), Keyword::keyword, text);
    }

    static <T> T named(List<T> all, Function<T, String> word, String text) {
        return all.stream()
                .filter(each -> word.apply(each).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("unknown value '" + text + "'; "
                        + Suggestions.hint(text, all.stream().map(word).toList())));
    }

    private static int withTrust(CommandLine.ParseResult parsed) {
        boolean untrusted = parsed.asCommandLineList().stream()
                .anyMatch(line -> line.getCommand() instanceof Subcommand command && command.isUntrusted());
        RuleTrust.distrust(untrusted);
        Fence.barServers(untrusted);
        try {
            return new CommandLine.RunLast().execute(parsed);
        } finally {
            RuleTrust.distrust(false);
            Fence.barServers(false);
        }
    }

    private static int misused(
            CommandLine.ParameterException failure, String[] given, PrintWriter err, PrintWriter status) {
        StatusReport.error("usage", String.valueOf(failure.getMessage())).print(status);
        CommandLine command = failure.getCommandLine();
        if (given.length == 0) {
            command.usage(err);
        } else if (command.getParent() == null && !given[0].startsWith("-")) {
            err.println("indexwright: unknown command '" + given[0] + "'; "
                    + Suggestions.hint(given[0], command.getSubcommands().keySet(), Integer.MAX_VALUE));
        } else {
            err.println("indexwright: " + failure.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_INPUT;
    }

    private static int failed(Exception failure, PrintWriter err, PrintWriter status) {
        Optional<InputException> input = InputException.behind(failure);
        if (input.isPresent()) {
            Console.problems(input.get().problems(), err);
            StatusReport.of(input.get().problems(), List.of()).print(status);
            return BAD_INPUT;
        }
        StatusReport.error("engine", failure.toString()).print(status);
        err.println(
                "indexwright: this is a fault in Indexwright, not in your input. Please report it, with what follows.");
        failure.printStackTrace(err);
        return OUR_FAULT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Indexwright " + Indexwright.version()};
        }
    }
}

package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Report every problem in a methodology, and in its data, without writing anything.",
        footer = {"%nExample:", "  indexwright validate my-index.yaml --data data"})
final class ValidateCommand extends Subcommand {

    @Parameters(paramLabel = "METHODOLOGY", description = METHODOLOGY_HELP)
    private String methodology;

    @Option(names = "--data", paramLabel = "DIR", description = "Also check this folder of input tables.")
    private @Nullable Path data;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        List<Problem> problems =
                data == null ? Indexwright.validate(methodology) : Indexwright.validate(methodology, data);
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new InputException(problems);
        }
        Console.problems(problems, err());
        List<String> notes = Indexwright.notes(Indexwright.load(methodology));
        if (format.isJson()) {
            StatusReport.of(problems, notes).print(out());
            return Main.SUCCESS;
        }
        notes.forEach(note -> out().println("note: " + note));
        out().println(methodology
                + (data == null ? " is valid" : " and " + data + " are valid")
                + (problems.isEmpty() ? "" : ", with " + Numbers.count(problems.size(), "warning")));
        return Main.SUCCESS;
    }
}

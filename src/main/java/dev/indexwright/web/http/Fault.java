package dev.indexwright.web.http;

import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problem;
import dev.indexwright.text.Keyword;
import java.nio.file.Path;
import java.util.List;

/**
 * A {@link Problem}, as the API gives it.
 *
 * @param file relative to the project's folder; empty if the fault is in no file
 * @param line from 1; 0 for the whole file
 * @param column from 1; 0 for the whole line
 */
public record Fault(Severity severity, String file, int line, int column, int length, String message, String hint) {

    /** Whether the work can go on. */
    public enum Severity implements Keyword {
        ERROR,
        WARNING
    }

    public static List<Fault> of(List<Problem> problems, Path folder) {
        return problems.stream()
                .map(problem -> {
                    Location at = problem.location();
                    String prefix = folder + folder.getFileSystem().getSeparator();
                    return new Fault(
                            problem.isError() ? Severity.ERROR : Severity.WARNING,
                            at.file().startsWith(prefix)
                                    ? at.file().substring(prefix.length()).replace('\\', '/')
                                    : at.file(),
                            at.line(),
                            at.column(),
                            at.length(),
                            problem.message(),
                            problem.hint());
                })
                .toList();
    }
}

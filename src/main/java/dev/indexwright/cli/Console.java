package dev.indexwright.cli;

import dev.indexwright.problem.Problem;
import dev.indexwright.result.Warning;
import dev.indexwright.result.WarningSummary;
import dev.indexwright.text.Numbers;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Prints problems and warnings. */
final class Console {

    private static final int SUSPECTS_SHOWN = 10;
    private static final int NOTABLES_SHOWN = 3;

    private Console() {}

    static void problems(List<Problem> problems, PrintWriter err) {
        problems.forEach(
                problem -> err.println((problem.location().file().isEmpty() ? "indexwright: " : "") + problem));
        long errors = problems.stream().filter(Problem::isError).count();
        if (errors > 1) {
            err.println(errors + " errors");
        }
    }

    /** First those that may have changed a level; then all about the input or the committee, and a few of the rest; then a count of the routine ones. */
    static void warnings(List<WarningSummary> summaries, PrintWriter err) {
        for (WarningSummary summary : summaries.stream()
                .filter(type -> type.type() != Warning.Type.STOPPED_INDEX)
                .toList()) {
            String type = summary.type().keyword() + " warning";
            if (summary.concern() == Warning.Concern.ROUTINE) {
                err.println("warning: " + Numbers.count(summary.count(), "routine " + type)
                        + (summary.count() == 1 ? ": " : ", such as ")
                        + summary.first().get(0));
                continue;
            }
            int shown = switch (summary.type()) {
                case INPUT, COMMITTEE -> summary.first().size();
                default -> summary.concern() == Warning.Concern.SUSPECT ? SUSPECTS_SHOWN : NOTABLES_SHOWN;
            };
            summary.first().stream().limit(shown).forEach(warning -> err.println("warning: " + warning));
            if (summary.count() > shown) {
                err.println("warning: and " + Numbers.count(summary.count() - shown, "more " + type));
            }
        }
    }

    /** How many warnings may have changed a level, and of which types; empty if none may. */
    static Optional<String> suspects(List<WarningSummary> summaries) {
        long count = WarningSummary.count(summaries, Warning.Concern.SUSPECT);
        return count == 0
                ? Optional.empty()
                : Optional.of(Numbers.count(count, "warning") + " may have changed a level: "
                        + summaries.stream()
                                .filter(type -> type.concern() == Warning.Concern.SUSPECT)
                                .map(type -> type.count() + " " + type.type().keyword())
                                .collect(Collectors.joining(", "))
                        + ".");
    }
}

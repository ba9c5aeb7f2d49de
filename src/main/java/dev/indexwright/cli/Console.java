package dev.indexwright.cli;

import dev.indexwright.problem.Problem;
import dev.indexwright.result.Warning;
import dev.indexwright.result.WarningSummary;
import dev.indexwright.text.Numbers;
import java.io.PrintWriter;
import java.util.List;

/** Prints problems and warnings. */
final class Console {

    private static final int WARNINGS_SHOWN = 3;

    private Console() {}

    static void problems(List<Problem> problems, PrintWriter err) {
        problems.forEach(
                problem -> err.println((problem.location().file().isEmpty() ? "indexwright: " : "") + problem));
        long errors = problems.stream().filter(Problem::isError).count();
        if (errors > 1) {
            err.println(errors + " errors");
        }
    }

    /** All that are about the input or the committee, and the first few of each other type. */
    static void warnings(List<WarningSummary> summaries, PrintWriter err) {
        for (WarningSummary summary : summaries) {
            int shown = summary.type() == Warning.Type.INPUT || summary.type() == Warning.Type.COMMITTEE
                    ? summary.first().size()
                    : WARNINGS_SHOWN;
            if (summary.type() != Warning.Type.STOPPED_INDEX) {
                summary.first().stream().limit(shown).forEach(warning -> err.println("warning: " + warning));
            }
            if (summary.type() != Warning.Type.STOPPED_INDEX && summary.count() > shown) {
                err.println("warning: and "
                        + Numbers.count(
                                summary.count() - shown,
                                "more " + summary.type().keyword() + " warning"));
            }
        }
    }
}

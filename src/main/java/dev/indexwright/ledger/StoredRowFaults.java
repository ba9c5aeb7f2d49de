package dev.indexwright.ledger;

import dev.indexwright.kind.RunScope;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.RunListener;
import dev.indexwright.run.Calculation;
import java.nio.file.Path;
import java.util.List;

/** Gives a fault that was found in the ledger's copy of the rows a place that the user knows. */
final class StoredRowFaults {

    private StoredRowFaults() {}

    /** The copy's folder is gone by the time that anyone reads the message. */
    static InputException without(Path copy, InputException fault) {
        return new InputException(fault.problems().stream()
                .map(problem -> problem.location().file().startsWith(copy.toString())
                        ? new Problem(
                                problem.severity(),
                                Location.of(place(copy, problem.location())),
                                problem.message(),
                                problem.hint())
                        : problem)
                .toList());
    }

    private static String place(Path copy, Location location) {
        String table = copy.relativize(Path.of(location.file())).getName(0).toString();
        return "the " + (table.isEmpty() ? "rows" : table) + " in the ledger and the data folder";
    }

    /** The user's folder has the file and line, if it has the same fault. One with only recent rows may have others instead. */
    static InputException located(InputException fault, PublicationRequest order, Recalculation.Span span) {
        List<Problem> inFolder = problemsOfFolder(order, span);
        return new InputException(fault.problems().stream()
                .map(problem -> inFolder.stream()
                        .filter(own -> own.message().equals(problem.message()))
                        .findFirst()
                        .orElse(problem))
                .toList());
    }

    private static List<Problem> problemsOfFolder(PublicationRequest order, Recalculation.Span span) {
        try (Calculation own = new Calculation(
                order.methodology(), order.data(), new RunScope(span.from(), span.to(), List.of()), RunListener.NONE)) {
            own.run(false, RunListener.NONE);
            return List.of();
        } catch (InputException e) {
            return e.problems();
        }
    }
}

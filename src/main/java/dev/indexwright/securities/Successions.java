package dev.indexwright.securities;

import static java.util.Objects.requireNonNull;

import dev.indexwright.field.Field;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the rows of a security that has had several ids into one history. */
final class Successions<R extends ListedRow> {
    private final Map<String, List<R>> rowsById;
    private final Problems problems;

    /** By the earlier id, the first row under the later one. */
    private final Map<String, R> successors = new HashMap<>();

    private final Set<String> later = new HashSet<>();

    private final String noun;
    private final String table;
    private final Field replaces;

    private Successions(SecurityList list, Map<String, List<R>> rowsById, Problems problems) {
        this.noun = list.noun();
        this.table = list.table();
        this.replaces = list.replaces();
        this.rowsById = rowsById;
        this.problems = problems;
    }

    /** Each security's rows, oldest first, in order of the security's first id. Each id's rows are given oldest first too. */
    static <R extends ListedRow> List<List<R>> histories(
            SecurityList list, Map<String, List<R>> rowsById, Problems problems) {
        Successions<R> successions = new Successions<>(list, rowsById, problems);
        rowsById.values().forEach(rows -> problems.check(() -> successions.link(rows)));
        return rowsById.keySet().stream()
                .filter(id -> !successions.later.contains(id))
                .sorted()
                .map(successions::history)
                .toList();
    }

    private void link(List<R> rows) {
        R first = rows.get(0);
        String earlier = first.text(replaces);
        for (R row : rows) {
            if (row.has(replaces) && !row.text(replaces).equals(earlier)) {
                throw new InputException(
                        row.location(),
                        noun
                                + " %s replaces %s here, but not in its first row, at %s"
                                        .formatted(row.id(), row.text(replaces), first.location()),
                        "'replaces' gives the id that a security had before its first row; two securities cannot be merged");
            }
        }
        if (earlier.isEmpty()) {
            return;
        }
        List<R> before = rowsById.get(earlier);
        if (before == null) {
            problems.warning(
                    first.location(),
                    noun
                            + " %s replaces %s, which is not in the %s table, so it counts as a new %s"
                                    .formatted(first.id(), earlier, table, noun),
                    "keep the rows of the old id");
            return;
        }
        // This also rules out a circle.
        if (!first.asOf().isAfter(before.get(0).asOf())) {
            throw new InputException(
                    first.location(),
                    noun
                            + " %s replaces %s, so it needs an as_of later than that of %s"
                                    .formatted(
                                            first.id(), earlier, before.get(0).location()),
                    "as_of is the first day of the new id");
        }
        R rival = successors.putIfAbsent(earlier, first);
        if (rival != null) {
            throw new InputException(
                    first.location(),
                    noun
                            + " %s replaces %s, and so does %s at %s"
                                    .formatted(first.id(), earlier, rival.id(), rival.location()),
                    "a " + noun + " has one id at a time; to divide one, end it and start new ones");
        }
        later.add(first.id());
    }

    private List<R> history(String id) {
        List<R> own = requireNonNull(rowsById.get(id));
        R successor = successors.get(id);
        if (successor == null) {
            return own;
        }
        List<R> history = new ArrayList<>();
        for (R row : own) {
            if (row.asOf().isBefore(successor.asOf())) {
                history.add(row);
            } else {
                problems.warning(
                        row.location(),
                        "this row is ignored, because %s has replaced %s since %s"
                                .formatted(successor.id(), id, successor.asOf()),
                        "");
            }
        }
        history.addAll(history(successor.id()));
        return history;
    }
}
